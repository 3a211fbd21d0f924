package org.necessity.proofs.kernel;

import static org.necessity.proofs.kernel.Forms.and;
import static org.necessity.proofs.kernel.Forms.inside;
import static org.necessity.proofs.kernel.Forms.not;

import java.util.ArrayList;
import java.util.List;
import org.necessity.proofs.solver.Variable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment.Encapsulated;
import org.necessity.runtime.syntax.Judgment.Stable;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/**
 * The rules for what a step of the client alone can't do. An assertion can read only the fields of
 * the module's classes, and those are private, so such a step changes no field that it reads.
 */
public final class Encapsulation {
  private Encapsulation() {}

  /** The values that an expression is computed from. A map is a place, not a value. */
  public static List<Expr> operands(Expr expr) {
    List<Expr> operands = new ArrayList<>(Trees.children(expr));
    if (expr instanceof Expr.Index || expr instanceof Expr.Sum) {
      operands.addAll(0, operands(operands.remove(0)));
    }
    return operands;
  }

  /**
   * The Enc_e rules, and Enc-Field, -=, -+, -&lt; and -If: a classical expression is stable if its
   * operands are. The mark {@code intrnl} is not trusted; the body of a ghost is read instead.
   */
  public static Theorem ofParts(Setting at, Stable wanted, List<Theorem> parts) {
    at.check(wanted);
    Expr expr = wanted.expression();
    Refusal.unless(
        at.kernel().ghosts.isClassical(expr, at.scope().types()),
        "`" + Printer.print(expr) + "` depends on a quantifier, on access or on calls");
    Variable variable = expr instanceof Expr.Var x ? at.scope().get(x.name()) : null;
    Refusal.unless(
        variable == null || !variable.later() || !variable.type().equals(Type.OBJECT),
        "`" + Printer.print(expr) + "` may get its value when the client makes an object");
    expectStable(at, wanted.context(), operands(expr), parts);
    return at.conclude(wanted);
  }

  private static void expectStable(
      Setting at, Expr context, List<Expr> operands, List<Theorem> parts) {
    Refusal.unless(operands.size() == parts.size(), "each operand needs a premise");
    for (int i = 0; i < parts.size(); i++) {
      at.expect(parts.get(i), new Stable(context, operands.get(i)));
    }
  }

  /** Enc-Exp: an assertion whose value can't change can't become false. */
  public static Theorem ofValue(Theorem premise) {
    Stable stable = premise.as(Stable.class);
    return premise.setting().conclude(new Encapsulated(stable.context(), stable.expression()));
  }

  /** Enc-And and Enc-Or. There is no such rule for {@code !}: Enc is about one direction only. */
  public static Theorem connect(Theorem left, Operator connective, Theorem right) {
    Refusal.unless(connective == Operator.AND || connective == Operator.OR, "needs `&&` or `||`");
    Encapsulated a = left.as(Encapsulated.class);
    Expr b = right.as(Encapsulated.class).assertion();
    left.setting().expect(right, new Encapsulated(a.context(), b));
    return left.setting()
        .conclude(new Encapsulated(a.context(), Forms.binary(a.assertion(), connective, b)));
  }

  /** Enc-IntAccess: an internal object loses access only by the module's code. */
  public static Theorem internalAccess(
      Expr context, Expr.Access access, Theorem isInternal, List<Theorem> parts) {
    Setting at = isInternal.setting();
    at.expectImplication(isInternal, context, new Expr.Internal(Position.NONE, access.holder()));
    expectStable(at, context, operands(access), parts);
    return at.conclude(new Encapsulated(context, access));
  }

  /** Enc-Inside1: only the module can give out what no external object has. */
  public static Theorem staysInside(Theorem premise) {
    Stable stable = premise.as(Stable.class);
    return premise
        .setting()
        .conclude(new Encapsulated(stable.context(), inside(stable.expression())));
  }

  /** Enc-Inside2: nor does an object gain access to another, if either of them is inside. */
  public static Theorem noAccess(
      Expr context, Expr.Access access, Expr hidden, Theorem isInside, List<Theorem> parts) {
    Setting at = isInside.setting();
    Refusal.unless(operands(access).contains(hidden), "one of the two objects must be inside");
    at.expectImplication(isInside, context, inside(hidden));
    expectStable(at, context, operands(access), parts);
    return at.conclude(new Encapsulated(context, not(access)));
  }

  /** Enc-Conseq. Without {@code back}, everything would follow from {@code Enc(false)}. */
  public static Theorem consequence(
      Theorem premise, Encapsulated wanted, Theorem context, Theorem back, Theorem forth) {
    Setting at = premise.setting();
    Encapsulated given = premise.as(Encapsulated.class);
    at.expectImplication(context, wanted.context(), given.context());
    at.expectImplication(back, and(wanted.context(), wanted.assertion()), given.assertion());
    at.expectImplication(forth, given.assertion(), wanted.assertion());
    return at.conclude(wanted);
  }

  /** Enc-Conseq for a value: a stronger context. */
  public static Theorem narrow(Theorem premise, Expr context, Theorem implication) {
    Stable given = premise.as(Stable.class);
    premise.setting().expectImplication(implication, context, given.context());
    return premise.setting().conclude(new Stable(context, given.expression()));
  }
}
