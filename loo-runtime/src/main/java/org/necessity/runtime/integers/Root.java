package org.necessity.runtime.integers;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.integers.Choice.When;

/** A value to try: {@code numerator / divisor + offset}, where the division truncates. */
record Root(Linear numerator, BigInteger divisor, int offset) {
  static Root constant(long value) {
    return new Root(Linear.of(value), BigInteger.ONE, 0);
  }

  /** The value of {@code variable} that makes a sum zero, if any integer does. */
  static Root of(Linear sum, Atom variable) {
    BigInteger factor = sum.factor(variable);
    Linear rest = sum.without(variable).times(BigInteger.valueOf(-factor.signum()));
    return new Root(rest, factor.abs(), 0);
  }

  boolean isWhole() {
    return divisor.equals(BigInteger.ONE);
  }

  Root plus(int more) {
    return isWhole()
        ? new Root(numerator.plus(Linear.of(more)), divisor, 0)
        : new Root(numerator, divisor, offset + more);
  }

  /** What trying them costs a monitor. Looking back from a later state is by far the dearest. */
  static int cost(Collection<Root> roots) {
    int cost = 0;
    for (Root root : roots) {
      cost += root.numerator.reads(When.LATER) ? 1000 : 1;
    }
    return cost;
  }

  /** The cheaper of two alternatives, and the first of equals. Null stands for none. */
  static @Nullable Set<Root> cheaper(@Nullable Set<Root> first, @Nullable Set<Root> second) {
    return first == null || (second != null && cost(second) < cost(first)) ? second : first;
  }
}
