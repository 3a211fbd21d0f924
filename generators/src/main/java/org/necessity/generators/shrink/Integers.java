package org.necessity.generators.shrink;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.Expr;

/**
 * Passes that bring integers nearer zero. They see a client as the vector of its integers, and
 * slide it along directions in which it may stay of interest: one integer alone, or several that
 * the subject ties together.
 */
final class Integers {
  /** How many of the subject's constants are tried as a value, a stride or a factor. */
  private static final int CONSTANTS = 6;

  /** Integers further apart than this in the text are not tried as a pair. */
  private static final int REACH = 8;

  private final Progress progress;
  private final Draft draft;
  private long[] values;

  private Integers(Progress progress) {
    this.progress = progress;
    this.draft = progress.best();
    this.values = of(draft);
  }

  /** The integer literals of a draft, site by site. */
  static long[] of(Draft draft) {
    long[] values = new long[0];
    for (Site site : draft.sites()) {
      for (Expr operand : Statements.operands(site.statement())) {
        if (operand instanceof Expr.IntLit number) {
          values = Arrays.copyOf(values, values.length + 1);
          values[values.length - 1] = number.value();
        }
      }
    }
    return values;
  }

  static void lowerSingly(Progress progress) {
    Integers integers = new Integers(progress);
    for (int i = 0; i < integers.values.length && !progress.exhausted(); i++) {
      integers.lower(integers.equalTo(i));
      integers.lower(new int[] {i});
    }
  }

  static void lowerJointly(Progress progress) {
    Integers integers = new Integers(progress);
    integers.divideAll();
    int count = integers.values.length;
    for (int i = 0; i < count && !progress.exhausted(); i++) {
      integers.stride(i);
      for (int j = Math.max(0, i - REACH); j < Math.min(count, i + REACH); j++) {
        if (j != i) {
          integers.lowerPair(i, j);
        }
      }
    }
  }

  /** Lowers integers that equations tie together, in whatever proportions. */
  static void lowerTied(Progress progress) {
    Integers integers = new Integers(progress);
    if (Arrays.stream(integers.values).filter(value -> distance(value) > 1).count() < 2) {
      return;
    }
    Draft draft = integers.draft;
    for (long[] step : draft.vocabulary().ties().of(draft.client(), integers.values)) {
      for (int lead = 0; lead < step.length; lead++) {
        int sign = Long.signum(step[lead]) * Long.signum(integers.values[lead]);
        integers.slide(lead, Arrays.stream(step).map(offset -> offset * sign).toArray());
      }
    }
  }

  /** Raises the positive integers to the greatest, since a small amount can force a detour. */
  static void raiseAndShrink(Progress progress) {
    Integers integers = new Integers(progress);
    long greatest = Arrays.stream(integers.values).max().orElse(0);
    long[] raised =
        Arrays.stream(integers.values).map(value -> value > 0 ? greatest : value).toArray();
    if (!Arrays.equals(raised, integers.values)) {
      progress.pursue(integers.with(raised).client(), Pass.Stage.CUT);
    }
  }

  /** Takes all off each integer, then a half, a quarter and so on, whatever the oracle answers. */
  static void lowerByFractions(Progress progress) {
    Integers integers = new Integers(progress);
    for (int i = 0; i < integers.values.length; i++) {
      for (long part = integers.values[i]; part != 0; part /= 2) {
        integers.set(new int[] {i}, integers.values[i] - part);
      }
    }
  }

  private int[] equalTo(int index) {
    int[] group = new int[values.length];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] == values[index]) {
        group[count++] = i;
      }
    }
    return Arrays.copyOf(group, count);
  }

  /** Lowers integers that are equal, and keeps them so. */
  private void lower(int[] group) {
    long start = values[group[0]];
    if (start == 0 || set(group, 0) || set(group, 1) || set(group, -1) || distance(start) == 1) {
      return;
    }
    set(group, -start);
    for (long constant : constantsBelow(distance(start))) {
      long signed = Long.signum(values[group[0]]) * constant;
      if (set(group, signed) || set(group, signed + Long.signum(signed))) {
        break;
      }
    }
    long[] direction = new long[values.length];
    for (int index : group) {
      direction[index] = Long.signum(values[index]);
    }
    slide(group[0], direction);
  }

  /** Lowers an integer of which only one or two remainders matter. */
  private void stride(int index) {
    List<Long> moduli = constantsBelow(distance(values[index]));
    Set<Long> strides = new LinkedHashSet<>(moduli);
    strides.add(2L);
    for (long first : moduli) {
      for (long second : moduli) {
        if (first < second && first <= distance(values[index]) / second) {
          strides.add(first * second);
        }
      }
    }
    for (long stride : strides) {
      long[] direction = new long[values.length];
      direction[index] = Long.signum(values[index]) * stride;
      slide(index, direction);
    }
  }

  private void divideAll() {
    long divisor = 0;
    for (long value : values) {
      if (distance(value) > 1) {
        divisor = BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(distance(value))).longValue();
      }
    }
    if (divisor > 1) {
      long[] divided = values.clone();
      for (int i = 0; i < divided.length; i++) {
        divided[i] = distance(divided[i]) > 1 ? divided[i] / divisor : divided[i];
      }
      attempt(divided);
    }
  }

  /** Lowers one integer while another moves in step: a fixed sum, difference or multiple. */
  private void lowerPair(int lead, int follower) {
    if (values[lead] == 0 || values[follower] == 0) {
      return;
    }
    Set<Long> factors = new LinkedHashSet<>(List.of(1L, -1L));
    long ratio = distance(values[follower]) / distance(values[lead]);
    if (distance(values[lead]) > 1 && ratio >= 1) {
      factors.addAll(List.of(ratio, ratio + 1));
      factors.addAll(constantsBelow(ratio + 1));
    }
    for (long factor : factors) {
      long[] direction = new long[values.length];
      direction[lead] = Long.signum(values[lead]);
      direction[follower] = Long.signum(values[follower]) * factor;
      slide(lead, direction);
    }
  }

  /** Subtracts as large a multiple of a direction as it can, until the lead reaches zero. */
  private void slide(int lead, long[] direction) {
    if (direction[lead] == 0) {
      return;
    }
    long[] start = values;
    long most = distance(start[lead]) / distance(direction[lead]);
    if (most == 0 || !move(start, direction, 1) || move(start, direction, most)) {
      return;
    }
    // Most integers end near zero, so close in on the number of digits first.
    long refused = 0;
    long taken = most - 1;
    while (taken - refused > 1 && !progress.exhausted()) {
      long left =
          taken / 4 > refused + 1
              ? (long) Math.sqrt((refused + 1.0) * (double) taken)
              : refused + (taken - refused) / 2;
      if (move(start, direction, most - left)) {
        taken = left;
      } else {
        refused = left;
      }
    }
  }

  /** A sum that wraps around is one more proposal, and harmless. */
  private boolean move(long[] start, long[] direction, long times) {
    long[] moved = start.clone();
    for (int i = 0; i < moved.length; i++) {
      moved[i] -= direction[i] * times;
    }
    return attempt(moved);
  }

  private boolean set(int[] group, long value) {
    long[] changed = values.clone();
    for (int index : group) {
      changed[index] = value;
    }
    return attempt(changed);
  }

  private boolean attempt(long[] proposed) {
    if (Arrays.equals(proposed, values) || progress.exhausted()) {
      return false;
    }
    boolean taken = progress.offer(with(proposed));
    values = taken ? proposed : values;
    return taken;
  }

  private Edit with(long[] proposed) {
    Edit edit = draft.edit();
    int next = 0;
    for (Site site : draft.sites()) {
      List<Expr> operands = Statements.operands(site.statement());
      int first = next;
      for (int i = 0; i < operands.size(); i++) {
        if (operands.get(i) instanceof Expr.IntLit) {
          operands.set(i, new Expr.IntLit(Statements.AT, proposed[next++]));
        }
      }
      if (next > first) {
        edit.replace(site, Statements.withOperands(site.statement(), operands));
      }
    }
    return edit;
  }

  /** The least few magnitudes of the subject's constants, from 2 and below a bound. */
  private List<Long> constantsBelow(long bound) {
    SortedSet<Long> all = new TreeSet<>();
    for (long constant : draft.vocabulary().constants()) {
      if (distance(constant) > 1 && distance(constant) < bound) {
        all.add(distance(constant));
      }
    }
    List<Long> least = new ArrayList<>(all);
    return least.subList(0, Math.min(CONSTANTS, least.size()));
  }

  private static long distance(long value) {
    return value == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(value);
  }
}
