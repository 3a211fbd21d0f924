package org.necessity.bytecode.java.load;

/**
 * The heap could not be read without running an attacker, or the reading did not end. Whoever asked
 * does not know, and so must report nothing.
 */
public final class Unobservable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unobservable() {
    super(null, null, false, false);
  }
}
