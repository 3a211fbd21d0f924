package org.necessity.generators.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.necessity.generators.tape.Dice;

/** A subject's constants, as what a gap may be a remainder by, or a product may have to equal. */
final class Constants {
  private static final int MOST_MODULI = 16;

  /** Divisors are found by trial up to here, each with its cofactor. */
  private static final long TRIALS = 1 << 16;

  private final List<Long> aboveOne;
  private final Map<Long, long[]> divisors = new HashMap<>();
  private final Dice dice;

  Constants(List<Long> constants, Dice dice) {
    aboveOne = constants.stream().filter(constant -> constant > 1).distinct().sorted().toList();
    this.dice = dice;
  }

  long[] someModuli() {
    return aboveOne.stream()
        .filter(modulus -> dice.below(aboveOne.size()) < MOST_MODULI)
        .mapToLong(Long::longValue)
        .toArray();
  }

  /** A divisor of some constant, more often of a large one. */
  long divisor() {
    if (aboveOne.isEmpty()) {
      return 1;
    }
    long[] known =
        divisors.computeIfAbsent(aboveOne.get(dice.late(aboveOne.size())), Constants::divisorsOf);
    return known[dice.below(known.length)];
  }

  private static long[] divisorsOf(long number) {
    return LongStream.rangeClosed(1, Math.min(TRIALS, (long) Math.sqrt((double) number)))
        .filter(divisor -> number % divisor == 0)
        .flatMap(divisor -> LongStream.of(divisor, number / divisor))
        .toArray();
  }
}
