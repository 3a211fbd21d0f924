package org.necessity.properties.campaign;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.necessity.corpus.Problem;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;

/** Hears what happens in a campaign, from any of its threads. */
public interface CampaignListener {
  /**
   * A spec fell, to a saved client or a new one. A new one is announced twice: before it is shrunk,
   * and after.
   *
   * @param module the results so far
   * @param file where the finding is saved; null if it could not be
   */
  default void violated(ModuleResult module, SpecResult spec, @Nullable Path file, Stage stage) {}

  /** An entry is stale or damaged, or could not be written. */
  default void warning(Problem problem) {}

  /** Called several times a second. */
  default void progress(Progress progress) {}

  /** What has been done with a finding. */
  enum Stage {
    /** Confirmed, and about to be shrunk. */
    FOUND,
    SHRUNK,
    /** Shrunk by an earlier run, and confirmed again. */
    REPLAYED
  }
}
