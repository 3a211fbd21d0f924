package org.necessity.runtime.integers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.integers.Choice.When;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Type;

/**
 * Says which values to try for the {@code int} variables of a spec or a quantifier. The object and
 * {@code bool} variables beside them are bound first, and are no part of a plan.
 */
public final class IntegerPlan {
  private final List<Param> pending = new ArrayList<>();
  private final Translation translation;

  private IntegerPlan(Typing typing, Map<String, Type> outer, List<Param> variables) {
    Map<String, Type> scope = new HashMap<>(outer);
    List<String> integers = new ArrayList<>();
    for (Param variable : variables) {
      scope.put(variable.name(), variable.type());
      if (variable.type() == Type.INT) {
        pending.add(variable);
        integers.add(variable.name());
      }
    }
    this.translation = new Translation(typing, scope, integers);
  }

  /**
   * The values that may show a violation. Those of an {@code always} spec are all read at START.
   */
  public static List<Choice> of(Typing typing, Spec spec) {
    IntegerPlan plan = new IntegerPlan(typing, Map.of(), spec.params());
    if (plan.pending.isEmpty()) {
      return List.of();
    }
    Claim claim = spec.claim();
    When end = claim.form() == Claim.Form.ALWAYS ? When.START : When.LATER;
    List<Formula> violation = new ArrayList<>();
    violation.add(plan.translation.formula(claim.from(), true, When.START));
    violation.add(plan.translation.formula(claim.necessary(), false, When.START));
    violation.add(plan.translation.formula(claim.to(), true, end));
    if (claim.form() == Claim.Form.TO_ONLY_THROUGH) {
      violation.add(plan.translation.formula(claim.necessary(), false, end));
    }
    // A part that is never true would pin everything to nothing, and the spec would seem vacuous.
    violation.remove(new Formula.Any(List.of()));
    return plan.choices(new Formula.All(violation), false);
  }

  /**
   * Values among which there is a witness of an {@code exists}, or a counterexample to a {@code
   * forall}, if there is one at all.
   *
   * @param scope the types of the variables outside the quantifier, and of "this"
   * @throws BadInputException if no such values are known
   */
  public static List<Choice> of(
      Typing typing, Expr.Quantified quantified, Map<String, Type> scope) {
    IntegerPlan plan = new IntegerPlan(typing, scope, quantified.variables());
    return plan.pending.isEmpty()
        ? List.of()
        : plan.choices(
            plan.translation.formula(quantified.body(), !quantified.universal(), When.START), true);
  }

  private List<Choice> choices(Formula formula, boolean exact) {
    Choices choices = new Choices(translation.objects());
    Set<String> unknowns = new HashSet<>(translation.unknowns());
    while (!pending.isEmpty()) {
      Pick pick = pinned(formula, unknowns);
      if (pick == null) {
        pick = bounded(formula, unknowns, exact);
      }
      choices.add(pick.variable().name(), pick.roots());
      unknowns.remove(pick.variable().name());
      pending.remove(pick.variable());
    }
    return choices.toList();
  }

  private record Pick(Param variable, Set<Root> roots) {}

  private @Nullable Pick pinned(Formula formula, Set<String> unknowns) {
    Pick best = null;
    for (Param variable : pending) {
      Set<Root> roots = new Equations(variable.name(), unknowns).pins(formula);
      if (roots != null && (best == null || weight(roots) < weight(best.roots()))) {
        best = new Pick(variable, roots);
      }
    }
    return best;
  }

  /** Of equally cheap pins, the shortest is the likeliest to need no auxiliary. */
  private static long weight(Set<Root> roots) {
    long weight = (long) Root.cost(roots) << Integer.SIZE;
    for (Root root : roots) {
      weight += root.numerator().atoms().size();
    }
    return weight;
  }

  private Pick bounded(Formula formula, Set<String> unknowns, boolean exact) {
    Pick best = null;
    int most = -1;
    for (Param variable : pending) {
      Boundaries boundaries = new Boundaries(variable.name(), unknowns, formula);
      if (boundaries.isComplete() && (!exact || boundaries.isKeyOrUnused())) {
        return new Pick(variable, boundaries.roots());
      } else if (!exact && boundaries.endCount() > most) {
        most = boundaries.endCount();
        best = new Pick(variable, boundaries.roots());
      }
    }
    if (best == null) {
      String name = pending.get(0).name();
      throw new BadInputException(
          pending.get(0).at(),
          "the integer `" + name + "` is not pinned, so the quantifier has no exact answer",
          ("pin it with an equation or a `calls` argument, as in `exists %1$s: int.[%1$s == .. && ..]`"
                  + " or `forall %1$s: int.[%1$s == .. -> ..]`, or make it a parameter of the spec")
              .formatted(name));
    }
    return best;
  }
}
