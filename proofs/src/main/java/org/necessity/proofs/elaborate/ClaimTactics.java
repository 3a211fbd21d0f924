package org.necessity.proofs.elaborate;

import static org.necessity.proofs.kernel.Forms.FALSE;
import static org.necessity.proofs.kernel.Forms.and;
import static org.necessity.proofs.kernel.Forms.not;
import static org.necessity.proofs.kernel.Forms.or;
import static org.necessity.proofs.kernel.Forms.through;
import static org.necessity.runtime.syntax.Claim.Form.NEXT_ONLY_IF;
import static org.necessity.runtime.syntax.Claim.Form.TO_ONLY_IF;
import static org.necessity.runtime.syntax.Claim.Form.TO_ONLY_THROUGH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.necessity.proofs.elaborate.Goal.Premise;
import org.necessity.proofs.kernel.Leaves;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.kernel.Setting;
import org.necessity.proofs.kernel.Temporal;
import org.necessity.proofs.kernel.Theorem;
import org.necessity.proofs.solver.Scope;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Claim.Form;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Proof;

/** Works out the premises of the rules on claims, from the goal and the lemmas cited. */
final class ClaimTactics {
  private ClaimTactics() {}

  static Theorem eitherStart(Goal goal, Form form) {
    Expr to = goal.claim(form).to();
    return combine(
        goal, own -> new Claim(form, own.from(), to, own.necessary()), Temporal::eitherStart);
  }

  static Theorem eitherEnd(Goal goal, Form form) {
    Expr from = goal.claim(form).from();
    return combine(
        goal, own -> new Claim(form, from, own.to(), own.necessary()), Temporal::eitherEnd);
  }

  static Theorem both(Goal goal, Form form) {
    Claim ends = goal.claim(form);
    return combine(
        goal, own -> new Claim(form, ends.from(), ends.to(), own.necessary()), Temporal::both);
  }

  private static Theorem combine(
      Goal goal, UnaryOperator<Claim> needed, BinaryOperator<Theorem> rule) {
    Premise left = goal.premise(0);
    Premise right = goal.premise(1);
    return rule.apply(left.as(needed.apply(left.claim())), right.as(needed.apply(right.claim())));
  }

  /** The option to drop is whatever of the premise's condition the goal's does not cover. */
  static Theorem dropDeadEnd(Goal goal, Form form, int disjunction) {
    Claim claim = goal.claim(form);
    Premise either = goal.premise(disjunction);
    Expr rest = and(either.claim().necessary(), not(claim.necessary()));
    Expr start = form == TO_ONLY_THROUGH ? rest : and(claim.from(), rest);
    return Temporal.dropDeadEnd(
        either.as(form, claim.from(), claim.to(), or(claim.necessary(), rest)),
        goal.premise(1 - disjunction, through(start, claim.to(), FALSE)));
  }

  static Theorem dropUnreachable(Goal goal) {
    Claim claim = goal.claim(TO_ONLY_THROUGH);
    Premise either = goal.premise(1);
    Expr rest = and(either.claim().necessary(), not(claim.necessary()));
    return Temporal.dropUnreachable(
        goal.premise(0, through(claim.from(), rest, FALSE)),
        either.as(through(claim.from(), claim.to(), or(claim.necessary(), rest))));
  }

  static Theorem upToWaypoint(Goal goal, Form form) {
    Claim claim = goal.claim(form);
    Premise whole = goal.premise(0);
    Expr waypoint = whole.claim().necessary();
    return Temporal.upToWaypoint(
        whole.as(through(claim.from(), claim.to(), waypoint)),
        goal.premise(1, new Claim(form, claim.from(), waypoint, claim.necessary())));
  }

  static Theorem fromWaypoint(Goal goal) {
    Claim claim = goal.claim(TO_ONLY_THROUGH);
    Premise whole = goal.premise(0);
    Expr waypoint = whole.claim().necessary();
    return Temporal.fromWaypoint(
        whole.as(through(claim.from(), claim.to(), waypoint)),
        goal.premise(1, through(waypoint, claim.to(), claim.necessary())));
  }

  /** The witnesses are the parameters of the lemma that get no value from the goal. */
  static Theorem exists(Goal goal, Form form, boolean atStart) {
    Claim claim = goal.claim(form);
    Citations citations = goal.citations();
    Proof.Citation cited = goal.rule().premises().get(0);
    Setting wider = goal.at();
    List<String> witnesses = new ArrayList<>();
    for (var param : citations.lemma(cited).setting().scope().variables().entrySet()) {
      if (wider.scope().get(param.getKey()) == null
          && !cited.values().containsKey(param.getKey())) {
        wider = wider.with(param.getKey(), param.getValue());
        witnesses.add(param.getKey());
      }
    }
    if (witnesses.isEmpty()) {
      throw new Refusal(
          "`" + cited.name() + "` has no fresh parameter to be the witness",
          "help: give it one that the conclusion does not have");
    }
    Premise premise = new Premise(cited, citations.derive(wider, cited, null), citations);
    Claim own = premise.claim();
    Theorem theorem =
        premise.as(
            form,
            atStart ? own.from() : claim.from(),
            atStart ? claim.to() : own.to(),
            claim.necessary());
    for (String witness : witnesses) {
      theorem = atStart ? Temporal.someStart(theorem, witness) : Temporal.someEnd(theorem, witness);
    }
    return theorem;
  }

  static Theorem changes(Goal goal) {
    Premise step = goal.premise(0);
    Claim own = step.claim();
    return Temporal.changes(step.as(NEXT_ONLY_IF, own.from(), not(own.from()), own.necessary()));
  }

  /**
   * Changes, and then consequence at both ends, where the goal's condition may be taken to be
   * false: a run that has it there meets the claim anyway.
   */
  static Theorem invariant(Goal goal) {
    Theorem kept = changes(goal);
    Claim claim = goal.claim(TO_ONLY_THROUGH);
    Premise premise = new Premise(goal.rule().premises().get(0), kept, goal.citations());
    Expr met = claim.necessary();
    Expr start = and(claim.from(), not(met));
    if (goal.judgment() instanceof Claim wanted && wanted.form() != TO_ONLY_THROUGH) {
      return premise.as(through(start, claim.to(), FALSE));
    }
    Theorem between = premise.as(through(start, and(claim.to(), not(met)), met));
    Theorem toAnyEnd =
        goal.fitting()
            .fit(
                Temporal.eitherEnd(between, Temporal.end(goal.at(), start, met)),
                through(start, claim.to(), met));
    return Temporal.eitherStart(
        toAnyEnd, Temporal.toThrough(Temporal.start(goal.at(), met, claim.to())));
  }

  static Theorem induction(Goal goal) {
    Expr invariant = goal.invariant();
    Claim step = Leaves.inductionStep(goal.at().scope(), invariant);
    Setting closed = new Setting(goal.at().kernel(), Scope.EMPTY);
    Theorem kept =
        goal.hasPremises()
            ? goal.citations().derive(closed, goal.rule().premises().get(0), step)
            : Leaves.step(closed, step, goal.facts());
    return Leaves.induction(goal.at(), invariant, kept);
  }

  static Theorem start(Goal goal) {
    Claim claim = goal.claim(TO_ONLY_IF);
    return Temporal.start(goal.at(), claim.from(), claim.to());
  }

  static Theorem end(Goal goal) {
    Claim claim = goal.claim(TO_ONLY_THROUGH);
    return Temporal.end(goal.at(), claim.from(), claim.to());
  }

  static Theorem keepsClass(Goal goal) {
    if (goal.claim(TO_ONLY_IF).to() instanceof Expr.Not lost
        && lost.operand() instanceof Expr.ClassTest test) {
      return Temporal.keepsClass(goal.at(), test);
    }
    throw goal.onlyProves("`from x : C to !(x : C) onlyIf false`");
  }
}
