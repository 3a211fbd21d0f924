package org.necessity.generators.tape;

/**
 * The habits of one run. A run that favours a few methods, or never lets go of anything, gets to
 * places that an even mix of all moves almost never does.
 */
final class Temper {
  private static final int[] ZEAL = {1, 1, 2, 2, 2, 3, 6, 40};
  private static final int[] FORGETFULNESS = {0, 0, 0, 0, 16, 32, 48, 96};
  private static final int[] DISGUISE = {0, 0, 128, 240};
  private static final int[] BREADTH = {8, 8, 8, 8, 6, 4, 4, 2};

  /** How eagerly new objects are made, against the number of those already held. */
  int zeal;

  /** Out of 256, how often a reference is let go. */
  int forgetfulness;

  /** Out of 256, how often an attacker makes the call. */
  int disguise;

  /** One in this many reference arguments is null. */
  int nullOdds;

  /** One in this many moves of a callback is its return. */
  int returnOdds;

  private int breadth;
  private long salt;

  void change(Dice dice, boolean hides) {
    long bits = dice.bits();
    zeal = ZEAL[(int) bits & 7];
    forgetfulness = hides ? FORGETFULNESS[(int) (bits >>> 3) & 7] : 0;
    disguise = DISGUISE[(int) (bits >>> 6) & 3];
    breadth = BREADTH[(int) (bits >>> 8) & 7];
    nullOdds = 3 << (int) ((bits >>> 11) & 3);
    returnOdds = 1 + (int) ((bits >>> 13) & 3);
    salt = dice.bits();
  }

  boolean likes(int operation) {
    long hash = (operation + salt) * 0x9E3779B97F4A7C15L;
    return ((hash ^ (hash >>> 32)) * salt) >>> 61 < breadth;
  }
}
