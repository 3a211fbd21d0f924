package org.necessity.proofs.solver;

import java.util.function.Supplier;

/** Bounds a translation that writes calls out in full, which can grow exponentially. */
final class Allowance {
  private static final int DEPTH = 400;

  private final String subject;
  private int left;
  private int depth;

  Allowance(String subject, int nodes) {
    this.subject = subject;
    this.left = nodes;
  }

  <T> T spend(Supplier<T> translation) {
    if (--left < 0 || ++depth > DEPTH) {
      throw new BeyondReach(
          subject + " is too large for the solver once its calls are written out");
    }
    T result = translation.get();
    depth--;
    return result;
  }
}
