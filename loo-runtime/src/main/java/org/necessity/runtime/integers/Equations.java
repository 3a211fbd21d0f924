package org.necessity.runtime.integers;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.integers.Choice.When;
import org.necessity.runtime.syntax.Operator;

/** Finds the few values that a formula's equations leave for a variable. */
final class Equations {
  private final Atom variable;
  private final Set<String> unknowns;

  /** The unknowns include the variable. */
  Equations(String variable, Set<String> unknowns) {
    this.variable = Atom.variable(variable);
    this.unknowns = unknowns;
  }

  /**
   * Values of which the variable has one wherever the formula is true; null if it is not pinned.
   */
  @Nullable Set<Root> pins(Formula formula) {
    return pins(formula, List.of());
  }

  private @Nullable Set<Root> pins(Formula formula, List<Linear> given) {
    List<Linear> equations = new ArrayList<>(given);
    List<Formula.Any> alternatives = new ArrayList<>();
    gather(formula, equations, alternatives);
    Set<Root> best = solve(equations);
    for (Formula.Any any : alternatives) {
      best = Root.cheaper(best, pinsOfEach(any, equations));
    }
    return best;
  }

  private @Nullable Set<Root> pinsOfEach(Formula.Any any, List<Linear> given) {
    Set<Root> union = new LinkedHashSet<>();
    for (Formula part : any.parts()) {
      Set<Root> pins = pins(part, given);
      if (pins == null) {
        return null;
      }
      union.addAll(pins);
    }
    return union;
  }

  private static void gather(Formula formula, List<Linear> equations, List<Formula.Any> rest) {
    if (formula instanceof Formula.All all) {
      for (Formula part : all.parts()) {
        gather(part, equations, rest);
      }
    } else if (formula instanceof Formula.Any any) {
      rest.add(any);
    } else if (formula instanceof Formula.Comparison comparison
        && comparison.relation() == Operator.EQ) {
      equations.add(comparison.difference());
    }
  }

  /**
   * Gaussian elimination, with the starting state's equations as pivots where there is a choice.
   */
  private @Nullable Set<Root> solve(List<Linear> equations) {
    List<Linear> rows = new ArrayList<>();
    for (Linear equation : equations) {
      if (!equation.reads(When.LATER)) {
        rows.add(equation);
      }
    }
    for (Linear equation : equations) {
      if (equation.reads(When.LATER)) {
        rows.add(equation);
      }
    }
    Set<Root> best = null;
    for (int i = 0; i < rows.size(); i++) {
      Linear row = rows.get(i);
      Atom obstacle = obstacle(row);
      if (obstacle == null && row.has(variable)) {
        best = Root.cheaper(best, Set.of(Root.of(row, variable)));
      }
      for (int j = i + 1; obstacle != null && j < rows.size(); j++) {
        if (rows.get(j).has(obstacle)) {
          rows.set(j, rows.get(j).eliminate(obstacle, row));
        }
      }
    }
    return best;
  }

  /** An atom that keeps a sum from being solved for the variable; null if there is none. */
  @Nullable Atom obstacle(Linear sum) {
    for (Atom atom : sum.atoms()) {
      if (!atom.equals(variable) && atom.mentionsAny(unknowns)) {
        return atom;
      }
    }
    return null;
  }
}
