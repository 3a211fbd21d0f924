package org.necessity.properties.jqwik;

/** A Java subject that calls out before it has settled its books. */
public final class Purse {
  private int coins = 1;

  public void spend(Runnable shop) {
    if (coins > 0) {
      shop.run();
      coins--;
    }
  }

  public void lose() {
    coins = 0;
  }
}
