package org.necessity.proofs.solver;

/** Code or an assertion that has no translation. The message says why, to the user. */
public final class BeyondReach extends RuntimeException {
  private static final long serialVersionUID = 1;

  BeyondReach(String reason) {
    super(reason, null, false, false);
  }
}
