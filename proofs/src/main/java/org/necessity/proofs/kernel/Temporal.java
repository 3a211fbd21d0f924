package org.necessity.proofs.kernel;

import static org.necessity.proofs.kernel.Forms.FALSE;
import static org.necessity.proofs.kernel.Forms.TRUE;
import static org.necessity.proofs.kernel.Forms.and;
import static org.necessity.proofs.kernel.Forms.next;
import static org.necessity.proofs.kernel.Forms.not;
import static org.necessity.proofs.kernel.Forms.onlyIf;
import static org.necessity.proofs.kernel.Forms.or;
import static org.necessity.proofs.kernel.Forms.through;
import static org.necessity.runtime.syntax.Claim.Form.ALWAYS;
import static org.necessity.runtime.syntax.Claim.Form.NEXT_ONLY_IF;
import static org.necessity.runtime.syntax.Claim.Form.TO_ONLY_IF;
import static org.necessity.runtime.syntax.Claim.Form.TO_ONLY_THROUGH;

import java.util.List;
import java.util.Objects;
import org.necessity.proofs.solver.Variable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Type;

/**
 * The rules from claims to claims. Where the single-step, only-through and only-if figures have the
 * same rule, one method serves all three, and its conclusion has the form of its premises.
 */
public final class Temporal {
  private Temporal() {}

  private static Claim claim(Theorem premise) {
    Claim claim = premise.as(Claim.class);
    Refusal.unless(claim.form() != ALWAYS, "the premise must have `from`");
    return claim;
  }

  private static Claim like(Claim model, Expr from, Expr to, Expr necessary) {
    return new Claim(model.form(), from, to, necessary);
  }

  /** If1-→, → and If-→: stronger ends, and a weaker necessary condition. */
  public static Theorem consequence(
      Theorem premise, Claim wanted, Theorem from, Theorem to, Theorem necessary) {
    Setting at = premise.setting();
    Claim given = claim(premise);
    at.expectImplication(from, wanted.from(), given.from());
    at.expectImplication(to, wanted.to(), given.to());
    at.expectImplication(necessary, given.necessary(), wanted.necessary());
    return at.conclude(like(given, wanted.from(), wanted.to(), wanted.necessary()));
  }

  /** The three ∨I1: either start. */
  public static Theorem eitherStart(Theorem left, Theorem right) {
    Claim a = claim(left);
    Claim b = claim(right);
    left.setting().expect(right, like(a, b.from(), a.to(), b.necessary()));
    return left.setting()
        .conclude(like(a, or(a.from(), b.from()), a.to(), or(a.necessary(), b.necessary())));
  }

  /** The three ∨I2: either end. */
  public static Theorem eitherEnd(Theorem left, Theorem right) {
    Claim a = claim(left);
    Claim b = claim(right);
    left.setting().expect(right, like(a, a.from(), b.to(), b.necessary()));
    return left.setting()
        .conclude(like(a, a.from(), or(a.to(), b.to()), or(a.necessary(), b.necessary())));
  }

  /** If1-∧I and If-∧I. Two conditions met along the way may be met apart, so not onlyThrough. */
  public static Theorem both(Theorem left, Theorem right) {
    Claim a = claim(left);
    Claim b = claim(right);
    Refusal.unless(a.form() != TO_ONLY_THROUGH, "conditions of `onlyThrough` can't be conjoined");
    left.setting().expect(right, like(a, a.from(), a.to(), b.necessary()));
    return left.setting().conclude(like(a, a.from(), a.to(), and(a.necessary(), b.necessary())));
  }

  /**
   * If1-∨E, ∨E2 and If-∨E: of {@code A || A'}, drops {@code A'}, from which the end is not reached.
   */
  public static Theorem dropDeadEnd(Theorem either, Theorem deadEnd) {
    Claim claim = claim(either);
    Expr.Binary options = disjunction(claim);
    // With onlyIf, A' holds in the starting state, so that state's assertion may be used too.
    Expr start =
        claim.form() == TO_ONLY_THROUGH ? options.right() : and(claim.from(), options.right());
    either.setting().expect(deadEnd, through(start, claim.to(), FALSE));
    return either.setting().conclude(like(claim, claim.from(), claim.to(), options.left()));
  }

  /** ∨E1: of {@code onlyThrough A || A'}, drops {@code A'}, which is not reached from the start. */
  public static Theorem dropUnreachable(Theorem unreachable, Theorem either) {
    Claim claim = either.as(TO_ONLY_THROUGH);
    Expr.Binary options = disjunction(claim);
    either.setting().expect(unreachable, through(claim.from(), options.right(), FALSE));
    return either.setting().conclude(through(claim.from(), claim.to(), options.left()));
  }

  private static Expr.Binary disjunction(Claim claim) {
    if (claim.necessary() instanceof Expr.Binary options && options.operator() == Operator.OR) {
      return options;
    }
    throw new Refusal("the premise's necessary condition must be a disjunction");
  }

  /** The three ∃1: a variable that only the start mentions becomes its witness. */
  public static Theorem someStart(Theorem premise, String name) {
    Claim claim = claim(premise);
    Expr start = exists(premise, name, claim.from());
    return without(premise, name).conclude(like(claim, start, claim.to(), claim.necessary()));
  }

  /** The three ∃2: the same for the end, whose witness may not exist at the start. */
  public static Theorem someEnd(Theorem premise, String name) {
    Claim claim = claim(premise);
    Expr end = exists(premise, name, claim.to());
    Variable witness = Objects.requireNonNull(premise.setting().scope().get(name));
    Refusal.unless(
        witness.later() || !Type.isReference(witness.type()),
        "the witness may be made after the start, so the premise must declare `later "
            + name
            + "`");
    return without(premise, name).conclude(like(claim, claim.from(), end, claim.necessary()));
  }

  private static Expr exists(Theorem premise, String name, Expr body) {
    Variable witness = premise.setting().scope().get(name);
    if (witness == null) {
      throw new Refusal("the premise has no parameter `" + name + "`");
    }
    return new Expr.Quantified(Position.NONE, false, List.of(witness.named(name)), body);
  }

  /** A conclusion in this setting can't mention the variable, which is what makes it fresh. */
  private static Setting without(Theorem premise, String name) {
    return new Setting(premise.setting().kernel(), premise.setting().scope().without(name));
  }

  /** Changes: on the way from {@code A} to {@code !A}, some one step makes the change. */
  public static Theorem changes(Theorem premise) {
    Claim step = premise.as(NEXT_ONLY_IF);
    premise.setting().expect(premise, next(step.from(), not(step.from()), step.necessary()));
    return premise.setting().conclude(through(step.from(), step.to(), step.necessary()));
  }

  /** Trans1 and If-Trans: what is needed to reach a point on the way is needed to reach the end. */
  public static Theorem upToWaypoint(Theorem waypoint, Theorem firstLeg) {
    Claim whole = waypoint.as(TO_ONLY_THROUGH);
    Claim leg = claim(firstLeg);
    Refusal.unless(leg.form() != NEXT_ONLY_IF, "the waypoint may be many steps away");
    waypoint
        .setting()
        .expect(firstLeg, like(leg, whole.from(), whole.necessary(), leg.necessary()));
    return waypoint.setting().conclude(like(leg, whole.from(), whole.to(), leg.necessary()));
  }

  /** Trans2: the same for the way onwards from that point. */
  public static Theorem fromWaypoint(Theorem waypoint, Theorem lastLeg) {
    Claim whole = waypoint.as(TO_ONLY_THROUGH);
    Expr necessary = claim(lastLeg).necessary();
    waypoint.setting().expect(lastLeg, through(whole.necessary(), whole.to(), necessary));
    return waypoint.setting().conclude(through(whole.from(), whole.to(), necessary));
  }

  /** If1-If. */
  public static Theorem toNext(Theorem premise) {
    Claim claim = premise.as(TO_ONLY_IF);
    return premise.setting().conclude(next(claim.from(), claim.to(), claim.necessary()));
  }

  /** If. */
  public static Theorem toThrough(Theorem premise) {
    Claim claim = premise.as(TO_ONLY_IF);
    return premise.setting().conclude(through(claim.from(), claim.to(), claim.necessary()));
  }

  /** The definition of {@code always A}, which is {@code from true to !A onlyIf false}. */
  public static Theorem unfoldAlways(Theorem premise) {
    return premise.setting().conclude(onlyIf(TRUE, premise.as(ALWAYS).to(), FALSE));
  }

  /** The same definition, the other way. */
  public static Theorem foldAlways(Theorem premise, Expr invariant) {
    premise.setting().expect(premise, onlyIf(TRUE, not(invariant), FALSE));
    return premise.setting().conclude(Claim.always(invariant));
  }

  /** If-Start. */
  public static Theorem start(Setting at, Expr from, Expr to) {
    return at.conclude(onlyIf(from, to, from));
  }

  /** End. */
  public static Theorem end(Setting at, Expr from, Expr to) {
    return at.conclude(through(from, to, to));
  }

  /** If-Class: an object keeps its class, though an expression may come to give another object. */
  public static Theorem keepsClass(Setting at, Expr.ClassTest test) {
    Refusal.unless(
        test.operand() instanceof Expr.Var,
        "`" + Printer.print(test.operand()) + "` is not a variable, so its class can change");
    return at.conclude(onlyIf(test, not(test), FALSE));
  }
}
