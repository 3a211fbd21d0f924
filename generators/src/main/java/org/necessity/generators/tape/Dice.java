package org.necessity.generators.tape;

import java.util.SplittableRandom;

/**
 * Seeded random choices. A move takes half a dozen, so each is one step of a linear congruential
 * generator, of which only the high bits are used, and none needs a division.
 */
public final class Dice {
  private final SplittableRandom random;
  private long state;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
    state = random.nextLong();
  }

  public long bits() {
    return random.nextLong();
  }

  private long step() {
    state = state * 0xD1342543DE82EF95L + 1;
    return state;
  }

  /** From 0 up to but without {@code bound}. */
  public int below(int bound) {
    return (int) (((step() >>> 32) * bound) >>> 32);
  }

  public boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  /** Below {@code bound}, and each value half as likely as the one before. */
  public int small(int bound) {
    return Math.min(bound - 1, Long.numberOfLeadingZeros(step()));
  }

  /** An index into a list of this size, leaning towards its end. */
  public int late(int size) {
    long bits = step();
    int even = (int) ((((bits >>> 30) & 0xFFFF_FFFFL) * size) >>> 32);
    int recent = Math.max(0, size - 1 - Long.numberOfLeadingZeros(bits << 2));
    return bits >>> 62 == 0 ? recent : even;
  }
}
