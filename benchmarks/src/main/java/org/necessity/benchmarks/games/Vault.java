package org.necessity.benchmarks.games;

/** The vault of {@code examples/search}, against: it never reaches its last stage. */
final class Vault implements Game {
  private static final int[] ARITIES = {1, 1, 1, 2, 0};

  private long stage;
  private long key;
  private int statements = 1;

  @Override
  public int[] arities() {
    return ARITIES;
  }

  @Override
  public boolean takesNumbers() {
    return true;
  }

  @Override
  public int statements() {
    return statements;
  }

  @Override
  public boolean play(int move, long x, long y, long unused) {
    statements++;
    if (move == 0 && stage == 0 && x == 738291046) {
      stage = 1;
    } else if (move == 1 && stage == 1 && x > 1000) {
      key = x * 3 + 17;
      stage = 2;
    } else if (move == 2 && stage == 2) {
      stage = x == key ? 3 : 0;
    } else if (move == 3 && stage == 3 && x - y == 90210 && y > 500000) {
      stage = 4;
    } else if (move == 4) {
      stage = 0;
    }
    return stage != 4;
  }
}
