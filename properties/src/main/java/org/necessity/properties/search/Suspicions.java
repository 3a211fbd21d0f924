package org.necessity.properties.search;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Tape;
import org.necessity.generators.tape.Watcher;
import org.necessity.properties.monitor.Monitors;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * Turns the runs that monitors suspect into programs. A spec that was just suspected is left
 * unwatched for a while, so that one whose suspects never hold up can't take over the search.
 */
final class Suspicions {
  private static final long PAUSE = 200;
  private static final long LONGEST_PAUSE = 200_000;

  private final Referee referee;
  private final Deck deck;
  private final Monitors monitors;
  private final Map<Spec, Tape> waiting = new LinkedHashMap<>();
  private final Map<String, Long> times = new HashMap<>();
  private final Map<String, Long> pausedUntil = new HashMap<>();
  private Set<String> watched;

  Suspicions(Referee referee, Deck deck, Monitors monitors) {
    this.referee = referee;
    this.deck = deck;
    this.monitors = monitors;
    watched = referee.module().specs().stream().map(Spec::name).collect(Collectors.toSet());
    monitors.watch(watched);
  }

  void watch(Set<String> specs) {
    watched = Set.copyOf(specs);
    waiting.keySet().removeIf(spec -> !specs.contains(spec.name()));
    rewatch();
  }

  Set<String> watched() {
    return watched;
  }

  private void rewatch() {
    Set<String> awake = new HashSet<>(watched);
    awake.removeAll(pausedUntil.keySet());
    monitors.watch(awake);
  }

  /** Notes the last run if it is suspect. */
  void review() {
    Spec spec = monitors.suspected();
    if (spec != null) {
      waiting.putIfAbsent(spec, deck.played().copy());
      long count = times.merge(spec.name(), 1L, Long::sum);
      pausedUntil.put(spec.name(), deck.tally().steps() + Math.min(LONGEST_PAUSE, PAUSE * count));
      rewatch();
    }
  }

  /** Watches the specs whose pause is over. */
  void wake() {
    if (!pausedUntil.isEmpty()
        && pausedUntil.values().removeIf(until -> until <= deck.tally().steps())) {
      rewatch();
    }
  }

  boolean pending() {
    return !waiting.isEmpty();
  }

  Optional<Explorer.Suspect> take() {
    if (waiting.isEmpty()) {
      return Optional.empty();
    }
    Spec spec = waiting.keySet().iterator().next();
    Tape tape = Objects.requireNonNull(waiting.remove(spec));
    monitors.watch(Set.of(spec.name()));
    monitors.insist(true);
    Client client = deck.write(deck.reduce(tape, () -> monitors.suspected() != null), monitors);
    // Cutting a tape can leave just the part that the monitor is wrong about.
    if (!referee.upholds(client, spec)) {
      client = deck.write(tape, Watcher.BLIND);
    }
    monitors.insist(false);
    rewatch();
    return Optional.of(new Explorer.Suspect(spec, client));
  }
}
