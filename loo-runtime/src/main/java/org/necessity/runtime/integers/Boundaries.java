package org.necessity.runtime.integers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.necessity.runtime.integers.Choice.When;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Trees;

/**
 * The values to try for a variable that no equation pins.
 *
 * <p>The values that satisfy a formula form intervals, and each end of one is where a comparison
 * turns, or beside a map's key. So these ends, and zero for the interval that has none, miss
 * nothing, provided that the variable occurs in no other way.
 */
final class Boundaries {
  /** The most comparisons that are combined in pairs. */
  private static final int PAIRED = 8;

  private final String name;
  private final Atom variable;

  private final Equations equations;
  private final Formula formula;
  private final Set<Root> lowerEnds = new LinkedHashSet<>();
  private final Set<Root> upperEnds = new LinkedHashSet<>();
  private boolean complete = true;
  private boolean occurs;
  private boolean isKey;

  Boundaries(String name, Set<String> unknowns, Formula formula) {
    this.name = name;
    this.variable = Atom.variable(name);

    this.equations = new Equations(name, unknowns);
    this.formula = formula;
    List<Linear> entangled = new ArrayList<>();
    for (Formula leaf : Formula.leaves(formula)) {
      if (leaf instanceof Formula.Comparison comparison) {
        Linear sum = comparison.difference();
        inspect(sum.factors().keySet());
        if (equations.obstacle(sum) != null) {
          complete &= !sum.has(variable);
          entangled.add(sum);
        } else if (sum.has(variable)) {
          addEnds(comparison);
        }
      } else {
        inspect(((Formula.Opaque) leaf).atoms());
      }
    }
    if (!complete) {
      addCrossings(entangled.subList(0, Math.min(PAIRED, entangled.size())));
    }
  }

  /** Whether some value of {@link #roots} satisfies the formula if any value does. */
  boolean isComplete() {
    return complete;
  }

  /** Whether the variable is a map's key, or is not used at all. */
  boolean isKeyOrUnused() {
    return isKey || !occurs;
  }

  int endCount() {
    return lowerEnds.size() + upperEnds.size();
  }

  Set<Root> roots() {
    Set<Root> oneSide =
        Root.cheaper(
            isBounded(formula, true) ? upperEnds : null,
            isBounded(formula, false) ? lowerEnds : null);
    if (complete && oneSide != null) {
      return oneSide;
    }
    Set<Root> all = new LinkedHashSet<>(lowerEnds);
    all.addAll(upperEnds);
    for (long small : complete ? List.of(0L) : List.of(0L, 1L, 2L, 3L, -1L)) {
      all.add(Root.constant(small));
    }
    return all;
  }

  /** Whether every interval has an end on that side. */
  private boolean isBounded(Formula part, boolean above) {
    if (part instanceof Formula.All all) {
      return all.parts().stream().anyMatch(each -> isBounded(each, above));
    } else if (part instanceof Formula.Any any) {
      return any.parts().stream().allMatch(each -> isBounded(each, above));
    }
    return part instanceof Formula.Comparison comparison
        && comparison.difference().has(variable)
        && !admits(comparison, above ? 1 : -1);
  }

  /** Whether a comparison is true below (-1), at (0) or above (1) its root. */
  private boolean admits(Formula.Comparison comparison, int side) {
    return comparison.relation().accepts(side * comparison.difference().factor(variable).signum());
  }

  private void addEnds(Formula.Comparison comparison) {
    Root root = Root.of(comparison.difference(), variable);
    if (!root.isWhole()) {
      addAround(root);
      return;
    }
    for (int side = -1; side <= 1; side++) {
      if (admits(comparison, side) && side >= 0 && !admits(comparison, side - 1)) {
        lowerEnds.add(root.plus(side));
      }
      if (admits(comparison, side) && side <= 0 && !admits(comparison, side + 1)) {
        upperEnds.add(root.plus(side));
      }
    }
  }

  private void addAround(Root root) {
    for (int side = -1; side <= 1; side++) {
      lowerEnds.add(root.plus(side));
      upperEnds.add(root.plus(side));
    }
  }

  /** Where two comparisons share another unknown, tries the place where both turn. */
  private void addCrossings(List<Linear> sums) {
    for (int i = 0; i < sums.size(); i++) {
      Atom shared = Objects.requireNonNull(equations.obstacle(sums.get(i)));
      for (Linear other : sums.subList(i + 1, sums.size())) {
        Linear crossing = other.eliminate(shared, sums.get(i));
        if (crossing.has(variable) && equations.obstacle(crossing) == null) {
          addAround(Root.of(crossing, variable));
        }
      }
    }
  }

  private void inspect(Collection<Atom> atoms) {
    for (Atom atom : atoms) {
      occurs |= atom.variables().contains(name);
      if (atom.when() != null && atom.origin() instanceof Choice.Term term) {
        inspect(term.value(), atom.when());
      }
    }
  }

  /** Notes the uses of the variable as a key, inside an atom. Any other use there is beyond us. */
  private void inspect(Expr expr, When when) {
    if (!Trees.freeVariables(expr).contains(name)) {
      return;
    } else if (expr instanceof Expr.Index index) {
      Linear key = Linear.of(index.key(), when);
      Linear miss = key.minus(Linear.of(new Atom(when, new Choice.Keys(index.target()))));
      if (miss.has(variable) && equations.obstacle(miss) == null) {
        isKey = true;
        addAround(Root.of(miss, variable));
        inspect(key.factors().keySet());
        return;
      }
    } else if (expr instanceof Expr.Var || expr instanceof Expr.Quantified) {
      complete = false;
      return;
    }
    for (Expr child : Trees.children(expr)) {
      inspect(child, when);
    }
  }
}
