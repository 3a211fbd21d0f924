package org.necessity.proofs.kernel;

import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.ProofPrinter;

/**
 * A judgment that is true of a module: for every client, every visible starting state, and every
 * value of the variables in scope.
 */
public final class Theorem {
  private final Setting setting;
  private final Judgment judgment;

  Theorem(Setting setting, Judgment judgment) {
    this.setting = setting;
    this.judgment = judgment;
  }

  public Setting setting() {
    return setting;
  }

  public Judgment judgment() {
    return judgment;
  }

  <J extends Judgment> J as(Class<J> kind) {
    Refusal.unless(kind.isInstance(judgment), "`" + this + "` is the wrong kind of premise");
    return kind.cast(judgment);
  }

  Claim as(Claim.Form form) {
    Claim claim = as(Claim.class);
    Refusal.unless(claim.form() == form, "`" + this + "` is the wrong form of premise");
    return claim;
  }

  @Override
  public String toString() {
    return ProofPrinter.print(judgment);
  }
}
