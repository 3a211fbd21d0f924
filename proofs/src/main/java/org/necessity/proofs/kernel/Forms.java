package org.necessity.proofs.kernel;

import static org.necessity.runtime.source.Position.NONE;

import java.util.List;
import java.util.function.UnaryOperator;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;

/** Builds assertions and claims, exactly as written: nothing here simplifies. */
public final class Forms {
  public static final Expr TRUE = new Expr.BoolLit(NONE, true);
  public static final Expr FALSE = new Expr.BoolLit(NONE, false);
  public static final Expr NULL = new Expr.NullLit(NONE);
  public static final Expr ANY = new Expr.Wildcard(NONE);

  private Forms() {}

  public static Expr variable(String name) {
    return new Expr.Var(NONE, name);
  }

  public static Expr not(Expr assertion) {
    return new Expr.Not(NONE, assertion);
  }

  public static Expr binary(Expr left, Operator operator, Expr right) {
    return new Expr.Binary(NONE, operator, left, right);
  }

  public static Expr and(Expr left, Expr right) {
    return binary(left, Operator.AND, right);
  }

  public static Expr or(Expr left, Expr right) {
    return binary(left, Operator.OR, right);
  }

  public static Expr implies(Expr left, Expr right) {
    return binary(left, Operator.IMPLIES, right);
  }

  public static Expr inside(Expr object) {
    return new Expr.Inside(NONE, object);
  }

  public static Expr calls(Expr caller, Expr.Call call) {
    return new Expr.Calls(NONE, caller, call.target(), call.name(), call.args());
  }

  public static Expr forall(List<Param> variables, Expr body) {
    return variables.isEmpty() ? body : new Expr.Quantified(NONE, true, variables, body);
  }

  public static Claim next(Expr from, Expr to, Expr necessary) {
    return new Claim(Claim.Form.NEXT_ONLY_IF, from, to, necessary);
  }

  public static Claim onlyIf(Expr from, Expr to, Expr necessary) {
    return new Claim(Claim.Form.TO_ONLY_IF, from, to, necessary);
  }

  public static Claim through(Expr from, Expr to, Expr necessary) {
    return new Claim(Claim.Form.TO_ONLY_THROUGH, from, to, necessary);
  }

  /** The same judgment with each of its expressions changed. */
  public static Judgment map(Judgment judgment, UnaryOperator<Expr> change) {
    if (judgment instanceof Judgment.Encapsulated j) {
      return new Judgment.Encapsulated(change.apply(j.context()), change.apply(j.assertion()));
    } else if (judgment instanceof Judgment.Stable j) {
      return new Judgment.Stable(change.apply(j.context()), change.apply(j.expression()));
    } else if (judgment instanceof Judgment.Triple j) {
      return new Judgment.Triple(
          change.apply(j.pre()), j.result(), change.apply(j.call()), change.apply(j.post()));
    }
    Claim claim = (Claim) judgment;
    return claim.form() == Claim.Form.ALWAYS
        ? Claim.always(change.apply(claim.invariant()))
        : new Claim(
            claim.form(),
            change.apply(claim.from()),
            change.apply(claim.to()),
            change.apply(claim.necessary()));
  }
}
