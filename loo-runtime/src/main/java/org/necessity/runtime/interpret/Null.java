package org.necessity.runtime.interpret;

/** Loo's {@code null}. */
public enum Null {
  NULL;

  @Override
  public String toString() {
    return "null";
  }
}
