package org.necessity.runtime.integers;

import java.util.ArrayList;
import java.util.List;
import org.necessity.runtime.syntax.Operator;

/**
 * What an assertion demands of its integers, with negation pushed into the comparisons. Wherever
 * the assertion is true, so is its formula.
 */
sealed interface Formula {
  /** May be true or false, whatever the integers are. */
  Formula UNRELATED = new Opaque(List.of());

  record All(List<Formula> parts) implements Formula {}

  record Any(List<Formula> parts) implements Formula {}

  /** {@code difference relation 0}. */
  record Comparison(Linear difference, Operator relation) implements Formula {}

  /** Depends on these atoms in a way that we can't solve. */
  record Opaque(List<Atom> atoms) implements Formula {}

  /** The comparisons and opaque parts, from left to right. */
  static List<Formula> leaves(Formula formula) {
    if (formula instanceof Comparison || formula instanceof Opaque) {
      return List.of(formula);
    }
    List<Formula> leaves = new ArrayList<>();
    for (Formula part : formula instanceof All all ? all.parts() : ((Any) formula).parts()) {
      leaves.addAll(leaves(part));
    }
    return leaves;
  }
}
