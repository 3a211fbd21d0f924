package org.necessity.properties.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.necessity.corpus.Entry;
import org.necessity.properties.campaign.CampaignListener.Stage;
import org.necessity.properties.campaign.SavedClients.Attack;
import org.necessity.properties.search.Effort;
import org.necessity.properties.search.Finding;
import org.necessity.properties.search.Findings;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * What a campaign knows of one module's specs. A finding enters it only once it is confirmed and
 * saved, and each spec takes one. Safe for several threads.
 */
final class Ledger {
  private final Target target;
  private final long seed;
  private final SavedClients saved;
  private final CampaignListener listener;
  private final Set<String> standing = ConcurrentHashMap.newKeySet();
  private final Map<String, SpecResult> violated = new HashMap<>();
  private final Map<String, Doubts> doubts = new HashMap<>();
  private Effort effort = Effort.NONE;
  private long millis;

  private record Doubts(long unconfirmed, long flaky) {
    static final Doubts NONE = new Doubts(0, 0);

    Doubts plus(Doubts other) {
      return new Doubts(unconfirmed + other.unconfirmed, flaky + other.flaky);
    }
  }

  Ledger(Target target, long seed, SavedClients saved, CampaignListener listener) {
    this.target = target;
    this.seed = seed;
    this.saved = saved;
    this.listener = listener;
    target.specs().forEach(spec -> standing.add(spec.name()));
  }

  /** The specs with no finding yet, in the module's order. */
  Set<String> standing() {
    return target.specs().stream()
        .map(Spec::name)
        .filter(standing::contains)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  int standingCount() {
    return standing.size();
  }

  /**
   * Tries each saved finding on each spec, since a spec may have been renamed.
   *
   * @return the saved findings, which make good seeds even when they no longer work
   */
  List<Entry> replaySaved(BooleanSupplier stop) {
    List<Attack> attacks = saved.findings();
    List<Entry> entries = attacks.stream().map(Attack::entry).toList();
    for (Spec spec : target.specs()) {
      List<Attack> ownFirst = new ArrayList<>(attacks);
      ownFirst.sort(Comparator.comparing(attack -> !isShrunkFor(spec, attack.entry())));
      for (Attack attack : ownFirst) {
        if (!stop.getAsBoolean() && standing.contains(spec.name())) {
          Findings.replay(target.subject(), spec, attack.client())
              .ifPresent(finding -> resume(finding, attack.entry(), entries));
        }
      }
    }
    return entries;
  }

  private static boolean isShrunkFor(Spec spec, Entry entry) {
    return spec.name().equals(entry.label().spec()) && !entry.label().unshrunk();
  }

  private void resume(Finding finding, Entry entry, List<Entry> entries) {
    standing.remove(finding.spec().name());
    if (isShrunkFor(finding.spec(), entry)) {
      enter(finding, Optional.of(entry), Stage.REPLAYED);
      saved.dropUnshrunk(finding.spec(), entries);
    } else {
      enter(finding, Optional.of(entry), Stage.FOUND);
      shrink(finding, entries);
    }
  }

  /** Confirms a suspect, saves it, and only then takes the time to shrink it. */
  void investigate(Spec spec, Client suspect) {
    claim(spec, suspect)
        .ifPresent(
            finding -> {
              Optional<Entry> draft = saved.saveFinding(finding, true);
              enter(finding, draft, Stage.FOUND);
              shrink(finding, draft.stream().toList());
            });
  }

  /** Confirms and saves a client that was shrunk elsewhere. */
  void accept(Spec spec, Client shrunk, String minimality) {
    claim(spec, shrunk)
        .map(
            found -> new Finding(spec, found.client(), found.text(), found.violation(), minimality))
        .ifPresent(finding -> enter(finding, saved.saveFinding(finding, false), Stage.SHRUNK));
  }

  /** The finding, if the referee upholds it and no other worker got there first. */
  private Optional<Finding> claim(Spec spec, Client client) {
    if (!standing.contains(spec.name())) {
      return Optional.empty();
    }
    Optional<Finding> finding = Findings.replay(target.subject(), spec, client);
    if (finding.isEmpty()) {
      boolean flaky = target.subject().referee().upholds(client, spec);
      doubt(spec.name(), flaky ? 0 : 1, flaky ? 1 : 0);
    }
    return finding.isPresent() && standing.remove(spec.name()) ? finding : Optional.empty();
  }

  private void shrink(Finding found, List<Entry> drafts) {
    Finding shrunk =
        Findings.minimise(target.subject(), found.spec(), found.client()).orElse(found);
    Optional<Entry> entry = saved.saveFinding(shrunk, false);
    enter(shrunk, entry, Stage.SHRUNK);
    if (entry.isPresent()) {
      saved.dropUnshrunk(found.spec(), drafts);
    }
  }

  private void enter(Finding finding, Optional<Entry> entry, Stage stage) {
    SpecResult result;
    synchronized (this) {
      SpecResult first = resultOf(finding.spec());
      result =
          new SpecResult(
              finding.spec(),
              SpecResult.Verdict.VIOLATED,
              finding,
              first.steps(),
              first.millis(),
              first.unconfirmed(),
              first.flaky());
      violated.put(finding.spec().name(), result);
    }
    listener.violated(result(), result, entry.map(Entry::file).orElse(null), stage);
  }

  synchronized void doubt(String spec, long unconfirmed, long flaky) {
    doubts.merge(spec, new Doubts(unconfirmed, flaky), Doubts::plus);
  }

  /** Notes all the work done so far, and how long it took. */
  synchronized void record(Effort total, long totalMillis) {
    effort = total;
    millis = totalMillis;
  }

  synchronized ModuleResult result() {
    return new ModuleResult(
        target.subject(), seed, target.specs().stream().map(this::resultOf).toList(), effort);
  }

  private SpecResult resultOf(Spec spec) {
    SpecResult known = violated.get(spec.name());
    if (known != null) {
      return known;
    }
    Doubts doubted = doubts.getOrDefault(spec.name(), Doubts.NONE);

    return new SpecResult(
        spec,
        effort.verdictOn(spec.name()),
        null,
        effort.steps(),
        millis,
        doubted.unconfirmed(),
        doubted.flaky());
  }
}
