package org.necessity.properties.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.necessity.properties.search.Effort;
import org.necessity.properties.search.Explorer;
import org.necessity.runtime.syntax.Client;

/** Ranks clients by what each reaches that those before it did not: branches first. */
final class Ranking<T> {
  private final Explorer judge;
  private final List<Gain<T>> gains = new ArrayList<>();
  private Effort before;

  private record Gain<T>(T item, int branches, int features) {}

  Ranking(Explorer judge) {
    this.judge = judge;
    this.before = judge.effort();
  }

  /** Runs an item's client, and ranks the item if that reached anything new. */
  boolean offer(T item, Client client) {
    if (!judge.absorb(client)) {
      return false;
    }
    Effort after = judge.effort();
    int branches = after.reached().cardinality() - before.reached().cardinality();
    gains.add(new Gain<>(item, branches, after.features() - before.features()));
    before = after;
    return true;
  }

  List<T> bestFirst() {
    Comparator<Gain<T>> byBranches = Comparator.comparingInt(Gain::branches);
    return gains.stream()
        .sorted(byBranches.thenComparingInt(Gain::features).reversed())
        .map(Gain::item)
        .toList();
  }
}
