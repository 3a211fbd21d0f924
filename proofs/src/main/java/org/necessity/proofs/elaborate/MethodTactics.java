package org.necessity.proofs.elaborate;

import static org.necessity.proofs.kernel.Forms.not;
import static org.necessity.runtime.syntax.Claim.Form.NEXT_ONLY_IF;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.kernel.Leaves;
import org.necessity.proofs.kernel.PerMethod;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.kernel.Setting;
import org.necessity.proofs.kernel.Theorem;
import org.necessity.proofs.kernel.Triples;
import org.necessity.proofs.solver.Member;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Proof.Citation;
import org.necessity.runtime.syntax.ProofPrinter;

/** Works out the triples behind a claim about one call, and the cases of a claim about any step. */
final class MethodTactics {
  private static final String HOARE = "Hoare";

  private MethodTactics() {}

  static Theorem hoare(Goal goal) {
    Judgment.Triple triple = goal.judgment(Judgment.Triple.class, "`{P} res := x.m(z) {Q}`");
    return Leaves.hoare(goal.at(), triple, goal.facts());
  }

  static Theorem classical(Goal goal) {
    return classical(goal.claim(NEXT_ONLY_IF), call(goal), triple -> triple(goal, triple));
  }

  static Theorem inside(Goal goal) {
    Claim claim = goal.claim(NEXT_ONLY_IF);
    Expr.Var secret = secret(claim);
    if (secret == null) {
      throw goal.onlyProves("claims with `next !inside(y)`, where `y` is a parameter");
    }
    return inside(goal.at(), secret, claim, call(goal), triple -> triple(goal, triple));
  }

  private static Theorem classical(
      Claim claim, Expr.Call call, Function<Judgment.Triple, Theorem> prove) {
    return PerMethod.classical(claim, call, prove.apply(PerMethod.classicalTriple(claim, call)));
  }

  private static Theorem inside(
      Setting at,
      Expr.Var secret,
      Claim claim,
      Expr.Call call,
      Function<Judgment.Triple, Theorem> prove) {
    Theorem triple =
        prove.apply(PerMethod.insideTriple(at, secret, claim.from(), claim.necessary(), call));
    return PerMethod.staysInside(secret, claim.from(), claim.necessary(), call, triple);
  }

  private static Expr.@Nullable Var secret(Claim claim) {
    return claim.to() instanceof Expr.Not leak
            && leak.operand() instanceof Expr.Inside inside
            && inside.operand() instanceof Expr.Var secret
        ? secret
        : null;
  }

  /**
   * The call in the goal's start. An argument that a triple can't have stays in the start alone.
   */
  private static Expr.Call call(Goal goal) {
    goal.at().kernel().refuseCallbacks();
    if (Citations.callIn(goal.claim(NEXT_ONLY_IF)) instanceof Expr.Call call) {
      List<Expr> args =
          call.args().stream().map(arg -> goal.at().isRigid(arg) ? arg : Forms.ANY).toList();
      return new Expr.Call(call.at(), call.target(), call.name(), args);
    }
    throw goal.onlyProves("claims whose `from` has a conjunct `calls(_, x.m(..))`");
  }

  private static Theorem triple(Goal goal, Judgment.Triple triple) {
    if (goal.hasPremises()) {
      return goal.premise(0, triple);
    }
    try {
      return Leaves.hoare(goal.at(), triple, goal.facts());
    } catch (Refusal refusal) {
      throw refusal.causing(
          "the triple behind it is not proved", "needs: " + ProofPrinter.print(triple));
    }
  }

  /** The premises come in any order: each says by its statement which case it is for. */
  static Theorem internal(Goal goal) {
    Setting at = goal.at();
    at.kernel().refuseCallbacks();
    Claim claim = goal.claim(NEXT_ONLY_IF);
    Map<String, Citation> cited = new HashMap<>();
    for (Citation premise : goal.rule().premises()) {
      Citation other = cited.put(subject(goal, premise), premise);
      if (other != null) {
        throw new Refusal(
            "`" + other.name() + "` and `" + premise.name() + "` are for the same case");
      }
    }
    Theorem changes = goal.fitting().implication(at, claim.from(), not(claim.to()));
    Judgment.Encapsulated needed = new Judgment.Encapsulated(claim.from(), not(claim.to()));
    Citation encapsulation = cited.get("Enc");
    Theorem encapsulated =
        encapsulation != null
            ? goal.citations().derive(at, encapsulation, needed)
            : EncapsulationTactics.routine(goal, needed);
    List<Theorem> proofs = new ArrayList<>();
    for (PerMethod.Case each : PerMethod.cases(at, claim)) {
      Citation lemma = cited.get(each.entry().toString());
      proofs.add(
          lemma != null
              ? fromLemma(goal, each, lemma)
              : fromCode(goal, each, cited.containsKey(HOARE)));
    }
    return PerMethod.internal(claim, changes, encapsulated, proofs);
  }

  /** "Enc", "Hoare", or the name of a method or constructor. */
  private static String subject(Goal goal, Citation premise) {
    if (Rule.named(premise.name()) != null
        && (premise.name().startsWith("Enc") || premise.equals(Citation.of(HOARE)))) {
      return premise.name().equals(HOARE) ? HOARE : "Enc";
    }
    Theorem lemma = goal.citations().lemma(premise);
    Judgment judgment = lemma.judgment();
    if (judgment instanceof Judgment.Encapsulated || judgment instanceof Judgment.Stable) {
      return "Enc";
    }
    Expr call = Citations.callIn(judgment);
    if (call == null) {
      String reason = "`" + premise.name() + "` is about no method: its `from` has no `calls`";
      throw new Refusal(reason).placed(premise.at());
    }
    return Triples.entry(lemma.setting(), call).toString();
  }

  private static Theorem fromLemma(Goal goal, PerMethod.Case each, Citation cited) {
    Citations citations = goal.citations();
    Theorem lemma = citations.instantiate(each.setting(), cited, goal.at().scope(), each.call());
    if (lemma.judgment() instanceof Judgment.Triple triple
        && each.call() instanceof Expr.Call call) {
      Claim claim = goal.claim(NEXT_ONLY_IF);
      Expr.Var secret = triple.result() == null ? null : secret(claim);
      Function<Judgment.Triple, Theorem> fit = needed -> citations.fit(cited, lemma, needed);
      Theorem oneCall =
          secret == null
              ? classical(claim, call, fit)
              : inside(each.setting(), secret, claim, call, fit);
      return citations.fit(cited, oneCall, each.judgment());
    }
    return citations.fit(cited, lemma, each.judgment());
  }

  private static Theorem fromCode(Goal goal, PerMethod.Case each, boolean asked) {
    Member entry = each.entry();
    if (!asked && !(entry.isConstructor() && entry.method().body().isEmpty())) {
      throw new Refusal(
          "there is no lemma for `" + entry + "`",
          "needs: " + ProofPrinter.print(each.judgment()),
          "help: cite one, or add the premise `Hoare` to have the solver try the cases left");
    }
    Function<Judgment.Triple, Theorem> solve =
        triple -> Leaves.hoare(each.setting(), triple, goal.facts());
    return each.call() instanceof Expr.Call call
        ? classical(goal.claim(NEXT_ONLY_IF), call, solve)
        : solve.apply((Judgment.Triple) each.judgment());
  }
}
