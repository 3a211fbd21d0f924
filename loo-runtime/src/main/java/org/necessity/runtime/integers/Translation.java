package org.necessity.runtime.integers;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.integers.Choice.When;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Turns assertions into formulas. Quantifiers are dropped, and their variables renamed apart. */
final class Translation {
  private final Map<String, Type> scope;
  private final Set<String> unknowns = new HashSet<>();
  private final Map<String, Param> objects = new HashMap<>();
  private final Unfolding unfolding;
  private int renamed;

  /** Takes the types of everything in scope, and the integers to solve for. */
  Translation(Typing typing, Map<String, Type> scope, List<String> integers) {
    this.scope = new HashMap<>(scope);
    this.unknowns.addAll(integers);
    this.unfolding = new Unfolding(typing, this.scope, unknowns);
  }

  /** The integers to solve for, and the integers and booleans of inner quantifiers. */
  Set<String> unknowns() {
    return unknowns;
  }

  /** The object variables of inner quantifiers, by their new names. */
  Map<String, Param> objects() {
    return objects;
  }

  /** What follows if {@code expr} has that truth value in that state. */
  Formula formula(Expr expr, boolean truth, When when) {
    if (!unfolding.mentionsUnknown(expr)) {
      boolean impossible = expr instanceof Expr.BoolLit literal && literal.value() != truth;
      return impossible ? new Formula.Any(List.of()) : Formula.UNRELATED;
    } else if (expr instanceof Expr.Not not) {
      return formula(not.operand(), !truth, when);
    } else if (expr instanceof Expr.Binary binary && binary.operator().isConnective()) {
      return junction(
          (binary.operator() == Operator.AND) == truth,
          formula(binary.left(), (binary.operator() != Operator.IMPLIES) == truth, when),
          formula(binary.right(), truth, when));
    } else if (expr instanceof Expr.Quantified quantified) {
      Formula body = formula(open(quantified), truth, when);
      return quantified.universal() == truth ? perhaps(body) : body;
    }
    Expr cases = unfolding.splitConditional(expr);
    if (cases != null) {
      return formula(cases, truth, when);
    }
    Expr inlined = unfolding.inlineGhost(expr);
    if (inlined != null) {
      Formula body = formula(inlined, truth, when);
      // An atom is false also where the ghost's receiver has no value.
      return truth ? body : perhaps(body);
    }
    return atom(expr, truth, when);
  }

  private Expr open(Expr.Quantified quantified) {
    Map<String, Expr> renaming = new HashMap<>();
    for (Param variable : quantified.variables()) {
      String name;
      do {
        name = variable.name() + "$" + ++renamed;
      } while (scope.containsKey(name));
      renaming.put(variable.name(), new Expr.Var(variable.at(), name));
      scope.put(name, variable.type());
      if (Type.isReference(variable.type())) {
        objects.put(name, new Param(variable.at(), name, variable.type(), variable.orNull()));
      } else {
        unknowns.add(name);
      }
    }
    return Trees.substitute(quantified.body(), renaming);
  }

  private Formula atom(Expr expr, boolean truth, When when) {
    if (expr instanceof Expr.Binary binary) {
      Linear difference = Linear.of(binary.left(), when).minus(Linear.of(binary.right(), when));
      return junction(
          true,
          comparison(difference, binary.operator(), truth),
          junction(
              true,
              hint(binary.left(), binary.right(), when),
              hint(binary.right(), binary.left(), when)));
    } else if (expr instanceof Expr.Calls calls) {
      Formula all = junction(truth, opaque(calls.caller(), when), opaque(calls.receiver(), when));
      for (int i = 0; i < calls.args().size(); i++) {
        Expr arg = calls.args().get(i);
        if (unfolding.mentionsUnknown(arg)) {
          Linear actual = Linear.of(new Atom(when, new Choice.Argument(i)));
          all =
              junction(
                  truth, all, comparison(Linear.of(arg, when).minus(actual), Operator.EQ, truth));
        }
      }
      return all;
    }
    return opaque(expr, when);
  }

  private static Formula opaque(Expr expr, When when) {
    return new Formula.Opaque(List.of(new Atom(when, new Choice.Term(expr))));
  }

  private static Formula comparison(Linear difference, Operator relation, boolean truth) {
    if (truth) {
      return new Formula.Comparison(difference, relation);
    }
    Formula opposite = new Formula.Comparison(difference, opposite(relation));
    for (Atom atom : difference.factors().keySet()) {
      if (atom.when() != null) {
        return perhaps(opposite); // It is false also where this atom has no value.
      }
    }
    return opposite;
  }

  private static Operator opposite(Operator relation) {
    return switch (relation) {
      case EQ -> Operator.NE;
      case NE -> Operator.EQ;
      case LT -> Operator.GE;
      case GE -> Operator.LT;
      case GT -> Operator.LE;
      case LE -> Operator.GT;
      default -> throw new IllegalArgumentException("not a comparison: " + relation);
    };
  }

  /** Where a side of a comparison is not linear, points at values near which it may turn. */
  private Formula hint(Expr side, Expr other, When when) {
    if (!(side instanceof Expr.Binary binary) || !unfolding.mentionsUnknown(side)) {
      return Formula.UNRELATED;
    } else if (!binary.operator().isArithmetic()) {
      return unfolding.spend()
          ? perhaps(junction(false, formula(side, true, when), formula(side, false, when)))
          : Formula.UNRELATED;
    }
    boolean onLeft = unfolding.mentionsUnknown(binary.left());
    Expr inner = onLeft ? binary.left() : binary.right();
    Expr outer = onLeft ? binary.right() : binary.left();
    Operator inverse =
        switch (binary.operator()) {
          case ADD -> Operator.SUB;
          case SUB -> Operator.ADD;
          case MUL -> Operator.DIV;
          default -> Operator.MUL;
        };
    Expr target =
        binary.operator() == Operator.MOD
            ? other
            : onLeft || inverse == Operator.SUB || inverse == Operator.DIV
                ? new Expr.Binary(side.at(), inverse, other, outer)
                : new Expr.Binary(side.at(), binary.operator(), outer, other);
    Formula deeper = hint(inner, target, when);
    if (!Linear.of(side, when).has(new Atom(when, new Choice.Term(side)))) {
      return deeper;
    }
    Linear difference = Linear.of(inner, when).minus(Linear.of(target, when));
    Formula near =
        junction(
            false,
            new Formula.Comparison(difference, Operator.EQ),
            new Formula.Comparison(difference, Operator.NE));
    return perhaps(junction(false, near, deeper));
  }

  private static Formula perhaps(Formula formula) {
    return junction(false, formula, Formula.UNRELATED);
  }

  private static Formula junction(boolean both, Formula left, Formula right) {
    return both ? new Formula.All(List.of(left, right)) : new Formula.Any(List.of(left, right));
  }
}
