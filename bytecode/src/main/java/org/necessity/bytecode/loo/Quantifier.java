package org.necessity.bytecode.loo;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.integers.IntegerPlan;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;

/**
 * Compiles a quantifier as a search for a witness or, for {@code forall}, a counterexample.
 *
 * <p>It plans the search as a database would. Each conjunct is tested as soon as its variables are
 * bound, and a variable is looped over only if no equation, pending call or record of holders gives
 * the answer.
 */
final class Quantifier {
  private final Assertions assertions;
  private final Code code;
  private final Ranges ranges;
  private final Expr.Quantified quantified;
  private final List<Choice> integers;

  Quantifier(Assertions assertions, Expr.Quantified quantified) {
    this.assertions = assertions;
    this.code = assertions.code;
    this.ranges = new Ranges(assertions);
    this.quantified = quantified;
    this.integers = IntegerPlan.of(assertions.unit.typing(), quantified, assertions.scope());
  }

  /** Jumps if there is a binding that decides the quantifier, and goes on if there is none. */
  void search(Label found) {
    List<Param> open = new ArrayList<>(quantified.variables());
    open.removeIf(variable -> variable.type() == Type.INT);
    search(open, split(quantified.body(), !quantified.universal(), true), found);
  }

  /** The conjuncts, or else the disjuncts, of an assertion or, if not positive, of its negation. */
  private static List<Expr> split(Expr expr, boolean positive, boolean conjuncts) {
    if (expr instanceof Expr.Not e) {
      return split(e.operand(), !positive, conjuncts);
    } else if (expr instanceof Expr.Binary e
        && e.operator().isConnective()
        && ((e.operator() == Operator.AND) == positive) == conjuncts) {
      boolean leftPositive = positive != (e.operator() == Operator.IMPLIES);
      List<Expr> parts = new ArrayList<>(split(e.left(), leftPositive, conjuncts));
      parts.addAll(split(e.right(), positive, conjuncts));
      return parts;
    }
    return List.of(positive ? expr : new Expr.Not(expr.at(), expr));
  }

  private void search(List<Param> open, List<Expr> conjuncts, Label found) {
    int slots = code.slots();
    Label next = new Label();
    List<Expr> rest = new ArrayList<>();
    for (Expr conjunct : conjuncts) {
      if (isClosed(conjunct, open)) {
        assertions.test(conjunct, false, next);
      } else {
        rest.add(conjunct);
      }
    }
    List<Expr> disjuncts = rest.size() == 1 ? split(rest.get(0), true, false) : List.of();
    if (open.isEmpty()) {
      searchIntegers(integers, rest, found);
    } else if (disjuncts.size() > 1 && integers.isEmpty()) {
      for (Expr disjunct : disjuncts) {
        search(open, split(disjunct, true, true), found);
      }
    } else if (!searchWithoutLoop(open, rest, found, next)) {
      Param variable = open.get(0);
      ranges.each(
          variable,
          rest.contains(external(variable)),
          () -> search(without(open, variable), rest, found));
    }
    code.mark(next);
    code.release(slots);
  }

  private boolean isClosed(Expr expr, List<Param> open) {
    Set<String> free = Trees.freeVariables(expr);
    for (Param variable : quantified.variables()) {
      if (free.contains(variable.name())
          && (variable.type() == Type.INT || open.contains(variable))) {
        return false;
      }
    }
    return true;
  }

  private void searchIntegers(List<Choice> choices, List<Expr> conjuncts, Label found) {
    if (!choices.isEmpty()) {
      ranges.each(
          choices.get(0),
          () -> searchIntegers(choices.subList(1, choices.size()), conjuncts, found));
      return;
    }
    Label next = new Label();
    for (Expr conjunct : conjuncts) {
      assertions.test(conjunct, false, next);
    }
    code.jump(found);
    code.mark(next);
  }

  /** Compiles the rest of the search if some variable needs no loop, and says whether it did. */
  private boolean searchWithoutLoop(
      List<Param> open, List<Expr> conjuncts, Label found, Label next) {
    for (Param variable : open) {
      List<Expr> anonymous = anonymous(variable, conjuncts);
      if (anonymous != null) {
        ranges.jumpIfEmpty(variable, next);
        search(without(open, variable), anonymous, found);
        return true;
      }
    }
    for (Param variable : open) {
      Operand only = onlyValue(variable, open, conjuncts, next);
      if (only != null) {
        if (!variable.orNull()) {
          code.jumpIfNull(only, next);
        }
        ranges.bind(
            variable.name(),
            assertions.convert(only, variable.type(), next),
            () -> search(without(open, variable), conjuncts, found));
        return true;
      }
    }
    return false;
  }

  /**
   * The conjuncts without a variable that they don't use, or that only stands for "some external
   * object" as the one holder or caller; null if it is needed.
   */
  private static @Nullable List<Expr> anonymous(Param variable, List<Expr> conjuncts) {
    Expr named = new Expr.Var(variable.at(), variable.name());
    Expr anyone = new Expr.Wildcard(variable.at());
    boolean external = conjuncts.contains(external(variable));
    boolean mayReplace = variable.type().equals(Type.OBJECT);
    List<Expr> rest = new ArrayList<>();
    for (Expr conjunct : conjuncts) {
      if (mayReplace && external && conjunct instanceof Expr.Access e && e.holder().equals(named)) {
        rest.add(new Expr.Access(e.at(), anyone, e.held()));
        mayReplace = false;
      } else if (mayReplace && conjunct instanceof Expr.Calls e && e.caller().equals(named)) {
        rest.add(new Expr.Calls(e.at(), anyone, e.receiver(), e.method(), e.args()));
        mayReplace = false;
      } else if (!(variable.type().equals(Type.OBJECT) && conjunct.equals(external(variable)))) {
        rest.add(conjunct);
      }
    }
    for (Expr conjunct : rest) {
      if (Trees.freeVariables(conjunct).contains(variable.name())) {
        return null;
      }
    }
    return rest;
  }

  /** The one object that a pending call or an equation leaves for a variable; null if many. */
  private @Nullable Operand onlyValue(
      Param variable, List<Param> open, List<Expr> conjuncts, Label next) {
    Expr named = new Expr.Var(variable.at(), variable.name());
    for (Expr conjunct : variable.type() == Type.BOOL ? List.<Expr>of() : conjuncts) {
      int part = Trees.children(conjunct).indexOf(named);
      if (part >= 0 && conjunct instanceof Expr.Calls e) {
        return assertions.part(assertions.pending(e, next), part, Type.OBJECT, next);
      } else if (part >= 0 && conjunct instanceof Expr.Binary e && e.operator() == Operator.EQ) {
        Expr other = part == 0 ? e.right() : e.left();
        if (isClosed(other, open)) {
          return assertions.valueOr(other, next);
        }
      }
    }
    return null;
  }

  private static Expr external(Param variable) {
    return new Expr.External(variable.at(), new Expr.Var(variable.at(), variable.name()));
  }

  private static List<Param> without(List<Param> open, Param variable) {
    List<Param> rest = new ArrayList<>(open);
    rest.remove(variable);
    return rest;
  }
}
