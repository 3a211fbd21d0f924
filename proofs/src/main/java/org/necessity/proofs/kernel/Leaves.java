package org.necessity.proofs.kernel;

import static org.necessity.proofs.kernel.Forms.FALSE;
import static org.necessity.proofs.kernel.Forms.and;
import static org.necessity.proofs.kernel.Forms.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.necessity.proofs.solver.Doubt;
import org.necessity.proofs.solver.Scope;
import org.necessity.proofs.solver.Solver;
import org.necessity.proofs.solver.Variable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;

/**
 * The rules that ask the solver. Each may be given {@code always} theorems, which it takes as facts
 * about every state.
 */
public final class Leaves {
  private Leaves() {}

  /** Valid: {@code always A}, from what is true of any state. */
  public static Theorem valid(Setting at, Expr assertion, List<Theorem> facts) {
    return decide(
        at,
        Claim.always(assertion),
        solver -> solver.always(at.scope(), assertion, closed(at, facts)));
  }

  /** Hoare: a triple, from the code of its method or constructor. */
  public static Theorem hoare(Setting at, Judgment.Triple triple, List<Theorem> facts) {
    return decide(
        at,
        triple,
        solver ->
            solver.triple(at.scope(), Triples.entry(at, triple.call()), triple, closed(at, facts)));
  }

  /** Enc: encapsulation, from what a step of the client alone can do. */
  public static Theorem encapsulated(Setting at, Judgment.Encapsulated j, List<Theorem> facts) {
    Expr from = and(j.context(), j.assertion());
    return decide(
        at,
        j,
        solver -> solver.noExternalStep(at.scope(), from, not(j.assertion()), closed(at, facts)));
  }

  /** Enc, for a value. */
  public static Theorem stable(Setting at, Judgment.Stable j, List<Theorem> facts) {
    return decide(at, j, solver -> solver.stable(at.scope(), j, closed(at, facts)));
  }

  /** Step: {@code from A1 next A2 onlyIf A}, from every kind of step that there is. */
  public static Theorem step(Setting at, Claim claim, List<Theorem> facts) {
    Expr from = and(claim.from(), not(claim.necessary()));
    return decide(
        at,
        Forms.next(claim.from(), claim.to(), claim.necessary()),
        solver -> solver.noStep(at.scope(), from, claim.to(), closed(at, facts)));
  }

  /**
   * The premise of {@link #induction}, which has no variables: a step must keep the invariant for
   * the objects that it makes, too.
   */
  public static Claim inductionStep(Scope scope, Expr invariant) {
    Expr closed = Forms.forall(scope.params(), invariant);
    return Forms.next(closed, not(closed), FALSE);
  }

  /** Induction: {@code always A}, if it holds at first and every step keeps it. */
  public static Theorem induction(Setting at, Expr invariant, Theorem kept) {
    Refusal.unless(
        at.scope().variables().values().stream().noneMatch(Variable::later),
        "induction says nothing about objects yet to be made, so no parameter can be `later`");
    Claim step = inductionStep(at.scope(), invariant);
    new Setting(at.kernel(), Scope.EMPTY).expect(kept, step);
    return decide(
        at,
        Claim.always(invariant),
        solver ->
            solver
                .initially(step.from())
                .map(
                    d -> new Doubt(d.refuted(), "when `main` starts, " + d.reason(), d.example())));
  }

  private static List<Expr> closed(Setting at, List<Theorem> facts) {
    List<Expr> closed = new ArrayList<>();
    for (Theorem fact : facts) {
      Refusal.unless(fact.setting().kernel().equals(at.kernel()), "a fact is of another module");
      Expr invariant = fact.as(Claim.Form.ALWAYS).invariant();
      closed.add(Forms.forall(fact.setting().scope().params(), invariant));
    }
    return closed;
  }

  private static Theorem decide(
      Setting at, Judgment judgment, Function<Solver, Optional<Doubt>> question) {
    at.check(judgment);
    Doubt doubt = question.apply(at.kernel().solver).orElse(null);
    if (doubt != null) {
      throw new Refusal(!doubt.refuted(), Position.NONE, doubt.reason(), doubt.example());
    }
    return at.conclude(judgment);
  }
}
