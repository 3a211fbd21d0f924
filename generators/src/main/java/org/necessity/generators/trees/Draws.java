package org.necessity.generators.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.necessity.bytecode.subject.Kind;

/** The random choices of one client. */
final class Draws {
  private static final int SMALL = 4;

  private final RandomGenerator random;
  private final List<Long> constants;
  private final List<Long> drawn = new ArrayList<>();

  Draws(RandomGenerator random, Lexicon lexicon) {
    this.random = random;
    this.constants = lexicon.catalog().constants();
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  /** A count up to a bound, each about half as likely as the one before. */
  int few(int most) {
    int count = 0;
    while (count < most && oneIn(2)) {
      count++;
    }
    return count;
  }

  <T> T among(List<T> options) {
    return options.get(below(options.size()));
  }

  /** Mostly small, or seen before, or near one of the subject's constants. */
  long integer(Kind kind) {
    long value = 1L + few(SMALL);
    if (!drawn.isEmpty() && oneIn(4)) {
      value = among(drawn);
    } else if (!constants.isEmpty() && oneIn(3)) {
      value = among(constants) + (oneIn(2) ? 0 : below(3) - 1);
    } else if (oneIn(6)) {
      value = 1 - value;
    } else if (oneIn(24)) {
      value = among(List.of(kind.min(), kind.max(), random.nextLong()));
    }
    value = Math.max(kind.min(), Math.min(kind.max(), value));
    drawn.add(value);
    return value;
  }
}
