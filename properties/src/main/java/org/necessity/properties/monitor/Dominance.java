package org.necessity.properties.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.necessity.bytecode.subject.Ref;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Trees;

/**
 * Which obligations make others needless. With {@code to a.balance < bal}, whatever breaks an
 * obligation with a small {@code bal} breaks one with a larger, so only the largest need be kept.
 */
final class Dominance {
  /** Larger values may be codes, which have no order and mean nothing in another run. */
  private static final long PLAIN = 1L << 61;

  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** What a larger value of a variable does to an assertion's truth, or to a term's value. */
  private enum Trend {
    NONE,
    RISES,
    FALLS,
    UNKNOWN;

    Trend reversed() {
      return this == RISES ? FALLS : this == FALLS ? RISES : this;
    }

    Trend with(Trend other) {
      return this == NONE ? other : other == NONE || other == this ? this : UNKNOWN;
    }
  }

  /** For each of a binding's integers. */
  private final Trend[] trends;

  Dominance(Spec spec, List<Choice> plan, int integers) {
    Claim claim = spec.claim();
    Set<String> ends =
        claim.form() == Claim.Form.TO_ONLY_THROUGH
            ? Trees.freeVariables(claim.necessary())
            : Set.of();
    trends = new Trend[integers];
    Arrays.fill(trends, Trend.UNKNOWN);
    for (int i = 0; i < plan.size(); i++) {
      String variable = plan.get(i).variable();
      trends[i] = ends.contains(variable) ? Trend.UNKNOWN : trend(claim.to(), variable);
    }
  }

  static boolean isPlain(long value) {
    return value > -PLAIN && value < PLAIN;
  }

  private static Trend trend(Expr expr, String variable) {
    if (!Trees.freeVariables(expr).contains(variable)) {
      return Trend.NONE;
    } else if (expr instanceof Expr.Var) {
      return Trend.RISES;
    } else if (expr instanceof Expr.Not || expr instanceof Expr.Negate) {
      return trend(Trees.children(expr).get(0), variable).reversed();
    } else if (expr instanceof Expr.Binary e) {
      Trend left = trend(e.left(), variable);
      Trend right = trend(e.right(), variable);
      return switch (e.operator()) {
        case AND, OR, ADD -> left.with(right);
        case IMPLIES, LT, LE -> left.reversed().with(right);
        case GT, GE, SUB -> left.with(right.reversed());
        default -> Trend.UNKNOWN;
      };
    }
    return Trend.UNKNOWN;
  }

  /** A hash that two obligations share if one may cover the other. */
  long family(Binding binding) {
    // Mixed before an id is added, or a lawful binding would pass for one of the next object.
    long sum = binding.lawful ? MIXER : 0;
    for (Ref ref : binding.refs) {
      sum = (sum + (ref == null ? 1 : ref.id() + 2)) * MIXER;
    }
    for (int i = 0; i < trends.length; i++) {
      long value = binding.ints[i];
      if (trends[i] == Trend.UNKNOWN || (trends[i] != Trend.NONE && !isPlain(value))) {
        sum = (Long.rotateLeft(sum, 29) + value + i) * MIXER;
      }
    }
    return sum;
  }

  /** Whether whatever breaks {@code weaker} breaks {@code stronger}, of the same family. */
  boolean covers(Binding stronger, Binding weaker) {
    for (int i = 0; i < trends.length; i++) {
      if (trends[i] == Trend.RISES
          ? stronger.ints[i] < weaker.ints[i]
          : trends[i] == Trend.FALLS && stronger.ints[i] > weaker.ints[i]) {
        return false;
      }
    }
    return true;
  }
}
