package org.necessity.proofs.kernel;

import static org.necessity.proofs.kernel.Forms.ANY;
import static org.necessity.proofs.kernel.Forms.and;
import static org.necessity.proofs.kernel.Forms.inside;
import static org.necessity.proofs.kernel.Forms.next;
import static org.necessity.proofs.kernel.Forms.not;
import static org.necessity.proofs.kernel.Forms.variable;

import java.util.ArrayList;
import java.util.List;
import org.necessity.proofs.solver.Member;
import org.necessity.proofs.solver.Variable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;

/** The rules that lead from triples to claims about one call, and from those to any one step. */
public final class PerMethod {
  /** What If1-Internal needs for one method or constructor. */
  public record Case(Member entry, Setting setting, Expr call, Judgment judgment) {}

  private PerMethod() {}

  /** The premise of {@link #classical}. */
  public static Judgment.Triple classicalTriple(Claim claim, Expr call) {
    return new Judgment.Triple(
        and(claim.from(), not(claim.necessary())), null, call, not(claim.to()));
  }

  /**
   * If1-Classical: {@code {P1 && !P} x.m(z) {!P2}} gives {@code from P1 && calls(_, x.m(z)) next P2
   * onlyIf P}.
   */
  public static Theorem classical(Claim claim, Expr.Call call, Theorem triple) {
    Setting at = triple.setting();
    at.kernel().refuseCallbacks();
    at.expect(triple, classicalTriple(claim, call));
    return at.conclude(
        next(and(claim.from(), Forms.calls(ANY, call)), claim.to(), claim.necessary()));
  }

  /** The premise of {@link #staysInside}. A number or a boolean can't be the secret. */
  public static Judgment.Triple insideTriple(
      Setting at, Expr.Var secret, Expr context, Expr necessary, Expr.Call call) {
    String result = at.scope().fresh("res");
    boolean mayLeak =
        Type.isReference(Triples.entry(at, call).result()) && Type.isReference(at.typeOf(secret));
    Expr post = mayLeak ? Forms.binary(variable(result), Operator.NE, secret) : Forms.TRUE;
    return new Judgment.Triple(and(context, not(necessary)), result, call, post);
  }

  /**
   * If1-Inside: {@code {P1 && !P} res := x.m(z) {res != y}} gives {@code from inside(y) && P1 &&
   * calls(_, x.m(z)) next !inside(y) onlyIf P}. The result is the only way out, and {@code y} is a
   * variable, so it is the same object afterwards.
   */
  public static Theorem staysInside(
      Expr.Var secret, Expr context, Expr necessary, Expr.Call call, Theorem triple) {
    Setting at = triple.setting();
    at.kernel().refuseCallbacks();
    at.expect(triple, insideTriple(at, secret, context, necessary, call));
    Expr from = and(and(inside(secret), context), Forms.calls(ANY, call));
    return at.conclude(next(from, not(inside(secret)), necessary));
  }

  /** The cases of {@link #internal}, each with fresh variables for the receiver and arguments. */
  public static List<Case> cases(Setting at, Claim claim) {
    List<Case> cases = new ArrayList<>();
    for (Member entry : Member.entries(at.kernel().module)) {
      Setting wider = at;
      List<Expr> args = new ArrayList<>();
      for (Param param : entry.params()) {
        String name = wider.scope().fresh(param.name());
        wider = wider.with(name, new Variable(param.type(), true, false));
        args.add(variable(name));
      }
      if (entry.isConstructor()) {
        Expr creation = new Expr.New(Position.NONE, entry.owner().name(), List.copyOf(args));
        cases.add(new Case(entry, wider, creation, classicalTriple(claim, creation)));
      } else {
        String receiver = wider.scope().fresh("x");
        wider = wider.with(receiver, new Variable(entry.type(), false, false));
        Expr.Call call =
            new Expr.Call(Position.NONE, variable(receiver), entry.name(), List.copyOf(args));
        Expr from = and(claim.from(), Forms.calls(ANY, call));
        cases.add(new Case(entry, wider, call, next(from, claim.to(), claim.necessary())));
      }
    }
    return cases;
  }

  /**
   * If1-Internal: {@code from A1 next A2 onlyIf A}, if {@code A1 -> !A2}, and {@code A1 =>
   * Enc(!A2)}, and it holds for each method and constructor that a client can run.
   */
  public static Theorem internal(
      Claim claim, Theorem changes, Theorem encapsulated, List<Theorem> proofs) {
    Setting at = changes.setting();
    at.kernel().refuseCallbacks();
    at.expectImplication(changes, claim.from(), not(claim.to()));
    at.expect(encapsulated, new Judgment.Encapsulated(claim.from(), not(claim.to())));
    List<Case> cases = cases(at, claim);
    Refusal.unless(cases.size() == proofs.size(), "each method and constructor needs a premise");
    for (int i = 0; i < cases.size(); i++) {
      cases.get(i).setting().expect(proofs.get(i), cases.get(i).judgment());
    }
    return at.conclude(next(claim.from(), claim.to(), claim.necessary()));
  }
}
