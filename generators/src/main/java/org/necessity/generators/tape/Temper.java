package org.necessity.generators.tape;

/**
 * The habits of one run. A run that favours a few methods, or never lets go of anything, gets to
 * places that an even mix of all moves almost never does. Rates are out of {@link #WHOLE}.
 */
final class Temper {
  static final int WHOLE = 1024;

  private static final int[] ZEAL = {1, 1, 2, 2, 2, 3, 6, 40};
  private static final int[] FORGETFULNESS = {0, 0, 0, 0, 64, 128, 256, 512};
  private static final int[] DISGUISE = {0, 0, 512, 960};

  /** How many objects of a class are welcome, roughly squared. */
  int zeal;

  /** How often an operation with no receiver is considered. It wanes as those are turned down. */
  int appetite;

  /** How often a reference is let go. It wanes too, or a long run would fill with garbage. */
  int forgetfulness;

  /** How often an attacker makes the call. */
  int disguise;

  /** One in this many reference arguments is null. */
  int nullOdds;

  /** About how many moves a callback has. */
  int callbackMoves;

  /** The favoured operations, by their index modulo 64. */
  private long liked;

  void change(Dice dice, boolean hides) {
    long bits = dice.bits();
    zeal = ZEAL[(int) bits & 7];
    appetite = WHOLE * (zeal + 1) / (zeal + 6);
    forgetfulness = hides ? FORGETFULNESS[(int) (bits >>> 3) & 7] : 0;
    disguise = DISGUISE[(int) (bits >>> 6) & 3];
    nullOdds = 3 << (int) ((bits >>> 8) & 3);
    callbackMoves = 1 + (int) ((bits >>> 10) & 3);
    long half = dice.bits();
    liked =
        switch ((int) (bits >>> 12) & 7) {
          case 0 -> half & dice.bits();
          case 1, 2 -> half;
          case 3 -> half | dice.bits();
          default -> -1;
        };
  }

  void forgot() {
    forgetfulness = Math.max(0, forgetfulness - forgetfulness / 4 - 8);
  }

  /** Takes away this part of the appetite, and a little more, so that it runs out. */
  void sate(int part) {
    appetite = Math.max(0, appetite - appetite / part - 8);
  }

  /** Whether the run still makes objects or lets them go. */
  boolean isRestless() {
    return (appetite | forgetfulness) != 0;
  }

  /** One of some operations, and a favoured one if a few draws give one. */
  int choose(int[] operations, Dice dice) {
    int operation = operations[dice.below(operations.length)];
    for (int tries = Math.min(operations.length, 5);
        tries > 0 && ((liked >>> operation) & 1) == 0;
        tries--) {
      operation = operations[dice.below(operations.length)];
    }
    return operation;
  }
}
