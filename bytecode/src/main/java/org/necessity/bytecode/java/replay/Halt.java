package org.necessity.bytecode.java.replay;

import org.necessity.bytecode.subject.Outcome;

/** Ends a run: a step is stuck or, with no reason, the onlooker has seen enough. */
final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  Halt(String reason) {
    super(reason, null, false, false);
  }

  static Halt mistyped() {
    return new Halt(Outcome.TYPE.description());
  }
}
