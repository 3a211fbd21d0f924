package org.necessity.properties.campaign;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.Effort;
import org.necessity.properties.search.Explorer;
import org.necessity.properties.search.Explorers;
import org.necessity.properties.search.Finding;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;

/**
 * What one process brings back from one round of a campaign that runs on many machines, for the
 * module's {@link Dossier} to merge.
 *
 * @param seeds the new ones, as text
 * @param millis how long the search took
 */
public record Harvest(List<Verdict> verdicts, List<String> seeds, Effort effort, long millis)
    implements Serializable {

  /** How a spec fared; {@code client} is the text of its finding, if any. */
  public record Verdict(
      String spec, @Nullable String client, String minimality, long unconfirmed, long flaky)
      implements Serializable {

    static Verdict of(SpecResult result) {
      Finding finding = result.finding();
      return new Verdict(
          result.spec().name(),
          finding == null ? null : finding.text(),
          finding == null ? "" : finding.minimality(),
          result.unconfirmed(),
          result.flaky());
    }
  }

  /**
   * Runs a {@link Campaign} on one module.
   *
   * @param seeds what the dossier knows so far
   * @param quota the most new seeds to bring back; those that add most coverage are chosen
   * @param scratch an empty folder for the campaign's corpus, which the caller removes
   */
  public static Harvest gather(
      Target target,
      Check.Settings settings,
      List<String> seeds,
      int quota,
      Path scratch,
      BooleanSupplier interrupt) {
    Corpus corpus = new Corpus(scratch);
    SavedClients saved =
        new SavedClients(
            target.subject(),
            corpus,
            problem -> {
              throw new UncheckedIOException(new IOException(problem.message()));
            });
    seeds.forEach(saved::saveSeed);
    CampaignResult result =
        Campaign.run(List.of(target), settings, corpus, new CampaignListener() {}, interrupt);
    result.faults().forEach(CampaignResult.Fault::rethrow);
    Set<String> known = seeds.stream().map(String::strip).collect(Collectors.toSet());
    List<String> fresh =
        saved.seeds(interrupt).stream()
            .map(Entry::text)
            .filter(text -> !known.contains(text.strip()))
            .toList();
    ModuleResult module = result.modules().get(0);
    return new Harvest(
        module.specs().stream().map(Verdict::of).toList(),
        fresh.size() <= quota ? fresh : best(target.subject(), saved, seeds, fresh, quota),
        module.effort(),
        result.last().elapsed().toMillis());
  }

  private static List<String> best(
      Subject subject, SavedClients saved, List<String> known, List<String> fresh, int quota) {
    Explorer judge = Explorers.start(subject, 0);
    known.forEach(text -> saved.client(text).ifPresent(judge::absorb));
    Ranking<String> ranking = new Ranking<>(judge);
    fresh.forEach(text -> saved.client(text).ifPresent(client -> ranking.offer(text, client)));
    return ranking.bestFirst().stream().limit(quota).toList();
  }
}
