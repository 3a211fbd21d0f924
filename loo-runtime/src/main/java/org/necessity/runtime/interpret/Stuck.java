package org.necessity.runtime.interpret;

import org.necessity.runtime.source.Position;

/** Ends a run. The message is the reason, as a noun phrase. */
final class Stuck extends RuntimeException {
  private static final long serialVersionUID = 1;

  Stuck(String reason) {
    super(reason, null, false, false);
  }

  Stuck(String reason, Position at) {
    this(at.line() == 0 ? reason : reason + " at " + at);
  }
}
