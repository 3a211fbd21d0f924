package org.necessity.runtime.syntax;

import org.jspecify.annotations.Nullable;

/** What a lemma states: a {@link Claim}, as a spec does, or one of the forms that lead to one. */
public sealed interface Judgment
    permits Claim, Judgment.Encapsulated, Judgment.Stable, Judgment.Triple {

  /** Written {@code ..} as the last argument of a call in a lemma: {@code _} for all the rest. */
  String REMAINING_ARGUMENTS = "..";

  /**
   * {@code A => Enc(B)}: from a state with both, only a step that runs the module's code can make
   * {@code B} false.
   */
  record Encapsulated(Expr context, Expr assertion) implements Judgment {}

  /** {@code A => Enc_e(e)}: only a step that runs the module's code can change the value. */
  record Stable(Expr context, Expr expression) implements Judgment {}

  /**
   * {@code {P} res := x.m(z) {Q}}: if a client takes this step from a state with {@code P}, and it
   * does not get stuck, the next state has {@code Q}.
   *
   * @param result the name that {@code post} has for the result, if any
   * @param call a {@link Expr.Call} or an {@link Expr.New}
   */
  record Triple(Expr pre, @Nullable String result, Expr call, Expr post) implements Judgment {}
}
