package org.necessity.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.necessity.corpus.Corpus;
import org.necessity.properties.campaign.CampaignListener;
import org.necessity.properties.campaign.CampaignResult;
import org.necessity.properties.campaign.Target;
import org.necessity.properties.search.Budget;

/** Where a campaign's search runs. Its picocli options join those of {@code loo campaign}. */
public interface CampaignEngine {
  /** Runs the campaign to its end, or until it is interrupted. */
  CampaignResult run(Job job) throws IOException, InterruptedException;

  /** Whether to search the good modules when others have errors. */
  default boolean toleratesBadModules() {
    return true;
  }

  /**
   * What the user asked for.
   *
   * @param workers empty for one on each core
   * @param classpath what the Java subjects were loaded from
   * @param log writes a line to standard error
   */
  record Job(
      List<Target> targets,
      long seed,
      Budget budget,
      OptionalInt workers,
      Corpus corpus,
      List<Path> classpath,
      CampaignListener listener,
      Consumer<String> log,
      BooleanSupplier interrupt) {}
}
