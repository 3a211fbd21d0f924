package org.necessity.proofs.elaborate;

import static org.necessity.proofs.kernel.Forms.FALSE;
import static org.necessity.proofs.kernel.Forms.and;
import static org.necessity.proofs.kernel.Forms.not;
import static org.necessity.runtime.syntax.Claim.Form.ALWAYS;
import static org.necessity.runtime.syntax.Claim.Form.NEXT_ONLY_IF;
import static org.necessity.runtime.syntax.Claim.Form.TO_ONLY_IF;
import static org.necessity.runtime.syntax.Claim.Form.TO_ONLY_THROUGH;

import java.util.List;
import org.necessity.proofs.kernel.Axiom;
import org.necessity.proofs.kernel.Encapsulation;
import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.kernel.Leaves;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.kernel.Setting;
import org.necessity.proofs.kernel.Temporal;
import org.necessity.proofs.kernel.Theorem;
import org.necessity.proofs.kernel.Triples;
import org.necessity.proofs.solver.Member;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Printer;

/**
 * The routine steps: makes a theorem into the judgment that is needed, by the rules of consequence
 * and those between the forms of claim.
 *
 * @param facts the invariants that the solver may use
 */
record Fitting(List<Theorem> facts) {
  Theorem implication(Setting at, Expr antecedent, Expr consequent) {
    Expr implication = Forms.implies(antecedent, consequent);
    if (antecedent.equals(consequent) || antecedent.equals(FALSE)) {
      return (antecedent.equals(FALSE) ? Axiom.ABSURD : Axiom.IDENTITY).instance(at, implication);
    }
    try {
      return Leaves.valid(at, implication, facts);
    } catch (Refusal refusal) {
      String sides =
          "`%s` %s imply `%s`"
              .formatted(
                  Printer.print(antecedent),
                  refusal.isUndecided() ? "may not" : "does not",
                  Printer.print(consequent));
      throw refusal.isUndecided()
          ? refusal.within(sides)
          : new Refusal(false, refusal.at(), sides, refusal.details());
    }
  }

  Theorem fit(Theorem theorem, Judgment wanted) {
    Setting at = theorem.setting();
    Judgment given = theorem.judgment();
    if (given.equals(wanted)) {
      return theorem;
    } else if (given instanceof Claim && wanted instanceof Claim claim) {
      return claim(theorem, claim);
    } else if (given instanceof Judgment.Triple has && wanted instanceof Judgment.Triple needs) {
      Member entry = Triples.entry(at, has.call());
      if (!entry.equals(Triples.entry(at, needs.call()))) {
        throw new Refusal("it is about `" + entry + "`");
      }
      return Triples.consequence(
          theorem,
          needs,
          implication(Triples.before(at), Triples.pre(needs), Triples.pre(has)),
          implication(Triples.after(at, entry), Triples.post(has), Triples.post(needs)));
    } else if (given instanceof Judgment.Encapsulated has
        && wanted instanceof Judgment.Encapsulated needs) {
      return Encapsulation.consequence(
          theorem,
          needs,
          implication(at, needs.context(), has.context()),
          implication(at, and(needs.context(), needs.assertion()), has.assertion()),
          implication(at, has.assertion(), needs.assertion()));
    } else if (given instanceof Judgment.Stable && wanted instanceof Judgment.Encapsulated) {
      return fit(Encapsulation.ofValue(theorem), wanted);
    } else if (given instanceof Judgment.Stable has
        && wanted instanceof Judgment.Stable needs
        && has.expression().equals(needs.expression())) {
      return Encapsulation.narrow(
          theorem, needs.context(), implication(at, needs.context(), has.context()));
    }
    throw new Refusal("no routine step leads from one to the other");
  }

  private Theorem claim(Theorem theorem, Claim wanted) {
    Claim given = (Claim) theorem.judgment();
    if (given.form() == ALWAYS) {
      return claim(Temporal.unfoldAlways(theorem), wanted);
    } else if (wanted.form() == ALWAYS) {
      Claim unfolded = Forms.onlyIf(wanted.from(), wanted.to(), wanted.necessary());
      return Temporal.foldAlways(claim(theorem, unfolded), wanted.invariant());
    } else if (given.form() == wanted.form()) {
      return wanted.form() == TO_ONLY_THROUGH
          ? consequence(theorem, wanted)
          : atTheStart(theorem, wanted);
    } else if (given.form() == TO_ONLY_IF) {
      Claim multiStep = Forms.onlyIf(wanted.from(), wanted.to(), wanted.necessary());
      Theorem fitted = claim(theorem, multiStep);
      return wanted.form() == NEXT_ONLY_IF ? Temporal.toNext(fitted) : Temporal.toThrough(fitted);
    } else if (given.form() == NEXT_ONLY_IF) {
      throw new Refusal(
          "a claim with `next` says nothing of longer runs",
          "help: `Changes` and `Invariant` lead from one step to many");
    } else if (!given.necessary().equals(FALSE)) {
      throw new Refusal(
          "`onlyThrough` does not say that its condition holds at the start",
          "help: `IfTrans` leads from `onlyThrough` to `onlyIf`");
    }
    return claim(unreachable(theorem, wanted), wanted);
  }

  /** From "the end is not reached", for a start that lacks the necessary condition, to onlyIf. */
  private Theorem unreachable(Theorem never, Claim wanted) {
    Expr necessary = wanted.necessary();
    Theorem either =
        consequence(
            Temporal.start(never.setting(), wanted.from(), wanted.to()),
            Forms.onlyIf(wanted.from(), wanted.to(), Forms.or(necessary, not(necessary))));
    Claim deadEnd = Forms.through(and(wanted.from(), not(necessary)), wanted.to(), FALSE);
    return Temporal.dropDeadEnd(either, consequence(never, deadEnd));
  }

  /** Consequence for onlyIf, where the condition and the start hold in the same state. */
  private Theorem atTheStart(Theorem theorem, Claim wanted) {
    Expr necessary = ((Claim) theorem.judgment()).necessary();
    if (necessary.equals(wanted.necessary()) || necessary.equals(FALSE)) {
      return consequence(theorem, wanted);
    }
    Theorem start = Temporal.start(theorem.setting(), wanted.from(), wanted.to());
    Theorem ends =
        consequence(theorem, new Claim(wanted.form(), wanted.from(), wanted.to(), necessary));
    return consequence(
        Temporal.both(wanted.form() == NEXT_ONLY_IF ? Temporal.toNext(start) : start, ends),
        wanted);
  }

  private Theorem consequence(Theorem theorem, Claim wanted) {
    Setting at = theorem.setting();
    Claim given = (Claim) theorem.judgment();
    return Temporal.consequence(
        theorem,
        wanted,
        implication(at, wanted.from(), given.from()),
        implication(at, wanted.to(), given.to()),
        implication(at, given.necessary(), wanted.necessary()));
  }
}
