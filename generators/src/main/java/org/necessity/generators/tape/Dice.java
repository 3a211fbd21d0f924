package org.necessity.generators.tape;

import java.util.SplittableRandom;

/** Seeded random choices, without the division that a bounded draw usually costs. */
public final class Dice {
  private final SplittableRandom random;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  public long bits() {
    return random.nextLong();
  }

  /** From 0 up to but without {@code bound}. */
  public int below(int bound) {
    return (int) (((bits() >>> 32) * bound) >>> 32);
  }

  public boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  /** Below {@code bound}, and each value half as likely as the one before. */
  public int small(int bound) {
    return Math.min(bound - 1, Long.numberOfTrailingZeros(bits()));
  }

  /** An index into a list of this size, leaning towards its end. */
  public int late(int size) {
    long bits = bits();
    return (bits & 3) == 0
        ? Math.max(0, size - 1 - Long.numberOfTrailingZeros(bits >>> 2))
        : (int) (((bits >>> 32) * size) >>> 32);
  }
}
