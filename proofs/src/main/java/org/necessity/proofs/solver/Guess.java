package org.necessity.proofs.solver;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;

/** A candidate for an invariant: an assertion, for all values of some variables. */
public record Guess(List<Param> variables, Expr body) {
  public Guess(Expr body) {
    this(List.of(), body);
  }

  /** Guesses by their variables, so that each group can share a quantifier. */
  public static Map<List<Param>, List<Guess>> grouped(Collection<Guess> guesses) {
    return guesses.stream()
        .collect(Collectors.groupingBy(Guess::variables, LinkedHashMap::new, Collectors.toList()));
  }

  public Expr closed() {
    return variables.isEmpty() ? body : new Expr.Quantified(Position.NONE, true, variables, body);
  }
}
