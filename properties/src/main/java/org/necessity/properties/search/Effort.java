package org.necessity.properties.search;

import java.io.Serializable;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.necessity.bytecode.subject.Outcome;

/**
 * How hard a subject was tried.
 *
 * @param steps the steps really executed, stuck ones included
 * @param features the branches, distances and abstract states reached
 * @param reached the branch sites hit, as in {@link Subject#lines}
 * @param specs by the spec's name
 * @param operations by the operation's label
 */
public record Effort(
    long steps,
    int features,
    BitSet reached,
    Map<String, SpecEffort> specs,
    Map<String, OperationEffort> operations)
    implements Serializable {

  public static final Effort NONE = new Effort(0, 0, new BitSet(), Map.of(), Map.of());

  /**
   * How often a spec was put to the test, counting each state that differs from the one before.
   *
   * @param fromHeld states in which {@code from} held for some binding
   * @param effects sampled states that reached {@code to} from such a state, lawfully or not
   */
  public record SpecEffort(long fromHeld, long effects) implements Serializable {
    public static final SpecEffort NONE = new SpecEffort(0, 0);

    SpecEffort plus(SpecEffort other) {
      return new SpecEffort(fromHeld + other.fromHeld, effects + other.effects);
    }
  }

  /** How the calls of one operation ended. */
  public record OperationEffort(Map<Outcome, Long> outcomes) implements Serializable {
    public long count(Outcome outcome) {
      return outcomes.getOrDefault(outcome, 0L);
    }

    public long stuck() {
      return outcomes.keySet().stream()
          .filter(outcome -> outcome.stuck() && outcome != Outcome.ABANDONED)
          .mapToLong(this::count)
          .sum();
    }

    public boolean alwaysStuck() {
      return stuck() > 0 && count(Outcome.DONE) + count(Outcome.THREW) == 0;
    }

    OperationEffort plus(OperationEffort other) {
      return new OperationEffort(merge(outcomes, other.outcomes, Long::sum));
    }
  }

  public SpecEffort of(String spec) {
    return specs.getOrDefault(spec, SpecEffort.NONE);
  }

  /** The verdict on a spec for which this effort found no counterexample. */
  public SpecResult.Verdict verdictOn(String spec) {
    return of(spec).fromHeld() > 0 ? SpecResult.Verdict.UNREFUTED : SpecResult.Verdict.VACUOUS;
  }

  /** The work of two workers together. Their features overlap, so it takes the larger number. */
  public Effort plus(Effort other) {
    BitSet both = (BitSet) reached.clone();
    both.or(other.reached);
    return new Effort(
        steps + other.steps,
        Math.max(features, other.features),
        both,
        merge(specs, other.specs, SpecEffort::plus),
        merge(operations, other.operations, OperationEffort::plus));
  }

  private static <K, V> Map<K, V> merge(
      Map<K, V> first, Map<K, V> second, java.util.function.BinaryOperator<V> sum) {
    Map<K, V> merged = new LinkedHashMap<>(first);
    second.forEach((key, value) -> merged.merge(key, value, sum));
    return merged;
  }
}
