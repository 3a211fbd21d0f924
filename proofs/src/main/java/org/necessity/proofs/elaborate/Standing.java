package org.necessity.proofs.elaborate;

import org.jspecify.annotations.Nullable;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.kernel.Theorem;
import org.necessity.runtime.syntax.Proofs;

/** Whether a lemma or a spec has been proved. */
public sealed interface Standing {
  /**
   * It has.
   *
   * @param found its proof, if that was not written in the module
   */
  record Proved(Theorem theorem, @Nullable Proofs found) implements Standing {}

  /**
   * It has not.
   *
   * @param lemma where the refusal arose: the lemma itself, or one that it rests on
   */
  record Failed(String lemma, Refusal refusal) implements Standing {}
}
