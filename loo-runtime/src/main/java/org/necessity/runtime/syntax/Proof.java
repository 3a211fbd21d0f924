package org.necessity.runtime.syntax;

import java.util.List;
import java.util.Map;
import org.necessity.runtime.source.Position;

/**
 * {@code by Rule(premises) using invariants}.
 *
 * @param name the lemma or spec that it proves
 * @param using {@code always} lemmas that the solver may take as facts
 */
public record Proof(Position at, String name, Citation by, List<Citation> using) {

  /**
   * A rule with its premises, or a lemma or spec with values for some of its parameters, as in
   * {@code Keeps[bal := 0]}.
   */
  public record Citation(
      Position at, String name, List<Citation> premises, Map<String, Expr> values) {

    public static Citation of(String name, Citation... premises) {
      return new Citation(Position.NONE, name, List.of(premises), Map.of());
    }
  }
}
