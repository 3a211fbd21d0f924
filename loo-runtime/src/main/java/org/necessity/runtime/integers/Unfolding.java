package org.necessity.runtime.integers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.GhostDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Rewrites an atom of an assertion, to lay bare the unknowns in its ghosts and conditionals. */
final class Unfolding {
  private final Typing typing;
  private final Map<String, Type> scope;
  private final Set<String> unknowns;

  /** Each rewrite can double a formula, so they are counted. What is left over stays opaque. */
  private int rewrites = 100;

  Unfolding(Typing typing, Map<String, Type> scope, Set<String> unknowns) {
    this.typing = typing;
    this.scope = scope;
    this.unknowns = unknowns;
  }

  boolean mentionsUnknown(Expr expr) {
    return !Collections.disjoint(Trees.freeVariables(expr), unknowns);
  }

  boolean spend() {
    return rewrites-- > 0;
  }

  /** The same assertion with one conditional turned into cases; null if there is none. */
  @Nullable Expr splitConditional(Expr atom) {
    for (Expr term : terms(atom)) {
      if (term instanceof Expr.Conditional choice && !mayBeNullLiteral(choice) && spend()) {
        Position at = choice.at();
        Expr condition = choice.condition();
        return new Expr.Binary(
            at,
            Operator.OR,
            new Expr.Binary(at, Operator.AND, condition, replace(atom, term, choice.then())),
            new Expr.Binary(
                at,
                Operator.AND,
                new Expr.Not(at, condition),
                replace(atom, term, choice.otherwise())));
      }
    }
    return null;
  }

  /** Alone, {@code null} has no class, so a field of it would have no type. */
  private static boolean mayBeNullLiteral(Expr expr) {
    return expr instanceof Expr.Conditional choice
        ? mayBeNullLiteral(choice.then()) || mayBeNullLiteral(choice.otherwise())
        : expr instanceof Expr.NullLit;
  }

  /** The atom with one ghost replaced by its body; null if there is none to replace. */
  @Nullable Expr inlineGhost(Expr atom) {
    for (Expr term : terms(atom)) {
      if (term instanceof Expr.Call use && operandsArePolynomial(use)) {
        GhostDecl ghost = ghost(use);
        if (ghost != null && !uses(ghost.body(), use.name()) && spend()) {
          Map<String, Expr> values = new HashMap<>(Map.of("this", use.target()));
          for (int i = 0; i < use.args().size(); i++) {
            Param param = ghost.signature().params().get(i);
            values.put(param.name(), typed(use.args().get(i), param.type()));
          }
          Expr body = Trees.substitute(ghost.body(), values);
          return replace(atom, term, typed(body, ghost.signature().result()));
        }
      }
    }
    return null;
  }

  private @Nullable GhostDecl ghost(Expr.Call use) {
    if (typing.module().imports().isEmpty()
        && typing.typeOf(use.target(), scope) instanceof Type.Named named) {
      ClassDecl owner = typing.classNamed(named.name());
      return owner == null ? null : owner.ghost(use.name()).orElse(null);
    }
    return null;
  }

  /** Whether a ghost calls itself directly, on its own class. Other cycles use up the rewrites. */
  private boolean uses(Expr body, String ghost) {
    if (body instanceof Expr.Call use && use.name().equals(ghost) && isSoleGhost(ghost)) {
      return true;
    }
    for (Expr child : Trees.children(body)) {
      if (uses(child, ghost)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSoleGhost(String name) {
    return typing.module().classes().stream().filter(c -> c.ghost(name).isPresent()).count() == 1;
  }

  private static Expr typed(Expr expr, Type type) {
    return type instanceof Type.Named named && mayBeNullLiteral(expr)
        ? new Expr.Cast(expr.at(), expr, named.name())
        : expr;
  }

  /** If so, whether the operands have values does not depend on the unknowns. */
  private boolean operandsArePolynomial(Expr expr) {
    for (Expr operand : Trees.children(expr)) {
      boolean ring =
          operand instanceof Expr.Var
              || operand instanceof Expr.Negate
              || (operand instanceof Expr.Binary binary
                  && EnumSet.of(Operator.ADD, Operator.SUB, Operator.MUL)
                      .contains(binary.operator()));
      if (mentionsUnknown(operand) && !(ring && operandsArePolynomial(operand))) {
        return false;
      }
    }
    return true;
  }

  /** The atom and those of its terms that mention an unknown, outermost first. */
  private List<Expr> terms(Expr expr) {
    List<Expr> terms = new ArrayList<>(List.of(expr));
    for (Expr child : Trees.children(expr)) {
      if (isTerm(child) && mentionsUnknown(child)) {
        terms.addAll(child instanceof Expr.Conditional ? List.of(child) : terms(child));
      }
    }
    return terms;
  }

  private static boolean isTerm(Expr expr) {
    return expr instanceof Expr.Binary binary
        ? binary.operator().isArithmetic()
        : !(expr instanceof Expr.Not || expr instanceof Expr.Quantified);
  }

  private static Expr replace(Expr expr, Expr term, Expr replacement) {
    return expr.equals(term)
        ? replacement
        : Trees.mapChildren(
            expr, child -> isTerm(child) ? replace(child, term, replacement) : child);
  }
}
