package org.necessity.runtime.interpret;

/** An assertion went past a limit before it had an answer. */
final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  Undecided() {
    super(null, null, false, false);
  }
}
