package org.necessity.generators.tape;

import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Probes;

/** Draws integers that are likely to matter to a subject. */
final class Integers {
  private static final int RECENT = 64;

  private final Dice dice;
  private final Probes probes;
  private final long[] constants;

  Integers(Dice dice, Probes probes, List<Long> constants) {
    this.dice = dice;
    this.probes = probes;
    this.constants = ArrayUtils.toPrimitive(constants.toArray(new Long[0]));
  }

  long draw(Kind kind) {
    if (kind.sort() == Kind.Sort.BOOLEAN) {
      return dice.below(2);
    }
    return switch (dice.below(16)) {
      case 0, 1, 2 -> dice.below(3);
      case 3 -> 1 + dice.below(10);
      case 4 -> dice.oneIn(2) ? -1 : -dice.below(10);
      case 5, 6 -> constant();
      case 7 -> constant() + nudge();
      case 8, 9, 10 -> recent();
      case 11 -> recent() + nudge();
      case 12 -> combine(recent(), dice.oneIn(2) ? recent() : constant());
      case 13 -> dice.below(200);
      case 14 -> dice.bits() >> (24 + dice.below(36));
      default -> dice.oneIn(4) ? extreme(kind) : dice.below(2);
    };
  }

  /** A value in place of {@code old}: a new one, or one near it. */
  long vary(Kind kind, long old) {
    if (kind.sort() == Kind.Sort.BOOLEAN) {
      return 1 - old;
    }
    return switch (dice.below(6)) {
      case 0 -> old + nudge();
      case 1 -> old + nudge() * (1L << dice.below(12));
      case 2 -> combine(old, 2);
      default -> draw(kind);
    };
  }

  private long constant() {
    return constants.length == 0 ? dice.below(100) : constants[dice.below(constants.length)];
  }

  private long recent() {
    return probes.recent(dice.below(dice.oneIn(2) ? 8 : RECENT));
  }

  private int nudge() {
    return dice.below(2) * 2 - 1;
  }

  private long combine(long left, long right) {
    return switch (dice.below(5)) {
      case 0 -> left + right;
      case 1 -> left - right;
      case 2 -> left * right;
      case 3 -> right == 0 ? left : left / right;
      default -> -left;
    };
  }

  private long extreme(Kind kind) {
    return switch (dice.below(4)) {
      case 0 -> kind.max();
      case 1 -> kind.min();
      case 2 -> kind.max() - constant();
      default -> dice.bits();
    };
  }
}
