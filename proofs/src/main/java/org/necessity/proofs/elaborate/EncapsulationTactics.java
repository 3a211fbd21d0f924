package org.necessity.proofs.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.necessity.proofs.elaborate.Goal.Premise;
import org.necessity.proofs.kernel.Encapsulation;
import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.kernel.Leaves;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.kernel.Setting;
import org.necessity.proofs.kernel.Theorem;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment.Encapsulated;
import org.necessity.runtime.syntax.Judgment.Stable;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.ProofPrinter;
import org.necessity.runtime.syntax.Trees;

/** Works out the premises of the rules of encapsulation, and derives those that are left out. */
final class EncapsulationTactics {
  private EncapsulationTactics() {}

  private static Encapsulated wanted(Goal goal) {
    return goal.judgment(Encapsulated.class, "`A => Enc(B)`");
  }

  static Theorem bySolver(Goal goal) {
    return goal.judgment() instanceof Stable stable
        ? Leaves.stable(goal.at(), stable, goal.facts())
        : Leaves.encapsulated(goal.at(), wanted(goal), goal.facts());
  }

  /** Asks the solver for a premise that the proof leaves out. */
  static Theorem routine(Goal goal, Encapsulated needed) {
    try {
      return Leaves.encapsulated(goal.at(), needed, goal.facts());
    } catch (Refusal refusal) {
      throw refusal.causing("encapsulation is not proved", "needs: " + ProofPrinter.print(needed));
    }
  }

  static Theorem byShape(Goal goal, Shape shape) {
    Stable stable =
        goal.judgment() instanceof Stable value
            ? value
            : new Stable(wanted(goal).context(), wanted(goal).assertion());
    if (!shape.fits(goal.at(), stable.expression())) {
      throw goal.onlyProves("the encapsulation of " + shape.description);
    }
    List<Expr> operands = Encapsulation.operands(stable.expression());
    Map<Expr, Premise> cited = new HashMap<>();
    for (int i = 0; i < goal.rule().premises().size(); i++) {
      Premise premise = goal.premise(i);
      if (!(premise.theorem().judgment() instanceof Stable given
          && operands.contains(given.expression()))) {
        throw new Refusal(
            "`" + premise.cited().name() + "` is not `Enc_e` of an operand",
            "gives: " + premise.theorem());
      }
      cited.put(given.expression(), premise);
    }
    List<Theorem> parts = new ArrayList<>();
    for (Expr operand : operands) {
      Stable needed = new Stable(stable.context(), operand);
      Premise premise = cited.get(operand);
      parts.add(premise != null ? premise.as(needed) : byStructure(goal.at(), needed));
    }
    return Encapsulation.ofParts(goal.at(), stable, parts);
  }

  private static Theorem byStructure(Setting at, Stable needed) {
    boolean opaque =
        needed.expression() instanceof Expr.Quantified || needed.expression() instanceof Expr.Calls;
    List<Theorem> parts = opaque ? List.of() : operands(at, needed.context(), needed.expression());
    return Encapsulation.ofParts(at, needed, parts);
  }

  private static List<Theorem> operands(Setting at, Expr context, Expr expr) {
    return Encapsulation.operands(expr).stream()
        .map(operand -> byStructure(at, new Stable(context, operand)))
        .toList();
  }

  private static Theorem stable(Goal goal, Expr expr) {
    Stable needed = new Stable(wanted(goal).context(), expr);
    return goal.hasPremises() ? goal.premise(0, needed) : byStructure(goal.at(), needed);
  }

  static Theorem expression(Goal goal) {
    return Encapsulation.ofValue(stable(goal, wanted(goal).assertion()));
  }

  static Theorem staysInside(Goal goal) {
    if (wanted(goal).assertion() instanceof Expr.Inside inside) {
      return Encapsulation.staysInside(stable(goal, inside.operand()));
    }
    throw goal.onlyProves("`A => Enc(inside(e))`");
  }

  static Theorem connect(Goal goal, Operator connective) {
    Encapsulated wanted = wanted(goal);
    if (!(wanted.assertion() instanceof Expr.Binary both && both.operator() == connective)) {
      throw goal.onlyProves("`A => Enc(B " + connective.symbol() + " C)`");
    }
    List<Theorem> sides = new ArrayList<>();
    for (Expr side : Trees.children(both)) {
      Encapsulated needed = new Encapsulated(wanted.context(), side);
      boolean cited = sides.size() < goal.rule().premises().size();
      sides.add(cited ? goal.premise(sides.size(), needed) : routine(goal, needed));
    }
    return Encapsulation.connect(sides.get(0), connective, sides.get(1));
  }

  static Theorem internalAccess(Goal goal) {
    Expr context = wanted(goal).context();
    if (!(wanted(goal).assertion() instanceof Expr.Access access)) {
      throw goal.onlyProves("`A => Enc(access(x, y))`");
    }
    Expr internal = new Expr.Internal(access.at(), access.holder());
    return Encapsulation.internalAccess(
        context,
        access,
        goal.fitting().implication(goal.at(), context, internal),
        operands(goal.at(), context, access));
  }

  static Theorem noAccess(Goal goal) {
    if (!(wanted(goal).assertion() instanceof Expr.Not none
        && none.operand() instanceof Expr.Access access)) {
      throw goal.onlyProves("`A => Enc(!access(x, y))`");
    }
    try {
      return noAccess(goal, access, access.holder());
    } catch (Refusal holderIsNotInside) {
      return noAccess(goal, access, access.held());
    }
  }

  private static Theorem noAccess(Goal goal, Expr.Access access, Expr hidden) {
    Expr context = wanted(goal).context();
    Theorem inside = goal.fitting().implication(goal.at(), context, Forms.inside(hidden));
    return Encapsulation.noAccess(
        context, access, hidden, inside, operands(goal.at(), context, access));
  }

  static Theorem consequence(Goal goal) {
    return goal.premise(0, goal.judgment() instanceof Stable stable ? stable : wanted(goal));
  }
}
