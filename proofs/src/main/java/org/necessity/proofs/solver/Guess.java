package org.necessity.proofs.solver;

import java.util.List;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;

/** A candidate for an invariant: an assertion, for all values of some variables. */
public record Guess(List<Param> variables, Expr body) {
  public Guess(Expr body) {
    this(List.of(), body);
  }

  public Expr closed() {
    return variables.isEmpty() ? body : new Expr.Quantified(Position.NONE, true, variables, body);
  }
}
