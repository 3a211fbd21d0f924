package org.necessity.properties.campaign;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;
import org.necessity.properties.search.Effort;
import org.necessity.properties.search.Explorer;
import org.necessity.properties.search.Explorers;
import org.necessity.properties.search.ModuleResult;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;

/**
 * The record of a module that other processes search, round by round. It keeps the corpus as a
 * {@link Campaign} does, and believes no finding that it has not confirmed. For one thread.
 */
public final class Dossier {
  private final Target target;
  private final SavedClients saved;
  private final Seeds seeds;
  private final Ledger ledger;
  private final Explorer judge;
  private final List<String> oldFindings = new ArrayList<>();
  private Effort work = Effort.NONE;
  private long millis;

  private Dossier(Target target, long seed, Corpus corpus, CampaignListener listener) {
    this.target = target;
    saved = new SavedClients(target.subject(), corpus, listener::warning);
    seeds = new Seeds(target.subject(), saved);
    ledger = new Ledger(target, seed, saved, listener);
    judge = Explorers.start(target.subject(), seed);
  }

  /** Replays a module's saved findings, and learns what its saved seeds reach. */
  public static Dossier open(
      Target target, long seed, Corpus corpus, CampaignListener listener, BooleanSupplier stop) {
    Dossier dossier = new Dossier(target, seed, corpus, listener);
    dossier.resume(stop);
    return dossier;
  }

  private void resume(BooleanSupplier stop) {
    saved.sweep();
    ledger.replaySaved(stop).forEach(entry -> oldFindings.add(entry.text()));
    seeds.read(stop).stream()
        .takeWhile(entry -> !stop.getAsBoolean())
        .forEach(entry -> saved.client(entry).ifPresent(judge::absorb));
    record();
  }

  public LooModule module() {
    return target.subject().referee().module();
  }

  /** The names of the specs with no finding yet. */
  public Set<String> standing() {
    return ledger.standing();
  }

  /** What the next round starts from. */
  public List<String> seeds() {
    Stream<String> texts = seeds.read(() -> false).stream().limit(Seeds.MOST).map(Entry::text);
    return Stream.concat(oldFindings.stream(), texts).toList();
  }

  /**
   * Takes in a round: the smallest finding for each spec that still stands, and each seed that
   * reaches something new.
   */
  public void merge(List<Harvest> round, BooleanSupplier stop) {
    round.forEach(harvest -> work = work.plus(harvest.effort()));
    millis += round.stream().mapToLong(Harvest::millis).max().orElse(0);
    record();
    for (Spec spec : target.specs()) {
      mergeVerdicts(
          spec,
          round.stream()
              .flatMap(harvest -> harvest.verdicts().stream())
              .filter(verdict -> verdict.spec().equals(spec.name()))
              .toList());
    }
    List<String> useful =
        round.stream()
            .flatMap(harvest -> harvest.seeds().stream())
            .distinct()
            .takeWhile(text -> !stop.getAsBoolean())
            .filter(text -> saved.client(text).map(judge::absorb).orElse(false))
            .toList();
    seeds.save(useful.iterator(), stop);
    record();
  }

  private void mergeVerdicts(Spec spec, List<Harvest.Verdict> verdicts) {
    record Candidate(Client client, String minimality) {}
    List<Candidate> candidates = new ArrayList<>();
    for (Harvest.Verdict verdict : verdicts) {
      ledger.doubt(spec.name(), verdict.unconfirmed(), verdict.flaky());
      if (verdict.client() != null) {
        saved
            .client(verdict.client())
            .ifPresentOrElse(
                client -> candidates.add(new Candidate(client, verdict.minimality())),
                () -> ledger.doubt(spec.name(), 1, 0));
      }
    }
    candidates.sort(Comparator.comparingInt(candidate -> candidate.client().size()));
    candidates.forEach(best -> ledger.accept(spec, best.client(), best.minimality()));
  }

  private void record() {
    Effort coverage = judge.effort();
    BitSet reached = (BitSet) coverage.reached().clone();
    // Each process numbers the branches of Java classes in the order in which it meets them.
    if (module().imports().isEmpty()) {
      reached.or(work.reached());
    }
    int features = Math.max(coverage.features(), work.features());
    ledger.record(
        new Effort(work.steps(), features, reached, work.specs(), work.operations()), millis);
  }

  public ModuleResult result() {
    return ledger.result();
  }
}
