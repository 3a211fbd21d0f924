package org.necessity.properties.junit;

/** A Java subject with a hole. */
public final class Lamp {
  private boolean lit;

  public void press(int code) {
    lit = lit || code == 12;
  }
}
