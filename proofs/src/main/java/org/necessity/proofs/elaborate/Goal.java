package org.necessity.proofs.elaborate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.kernel.Setting;
import org.necessity.proofs.kernel.Theorem;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Proof.Citation;
import org.necessity.runtime.syntax.ProofPrinter;

/**
 * One use of a rule.
 *
 * @param wanted null where the rule is itself a premise, of a rule that can't say what it needs
 */
record Goal(Setting at, Citation rule, @Nullable Judgment wanted, Citations citations) {
  Fitting fitting() {
    return citations.fitting;
  }

  List<Theorem> facts() {
    return citations.fitting.facts();
  }

  Judgment judgment() {
    if (wanted == null) {
      throw new Refusal("it is not clear what this is to prove", "help: state it as a lemma");
    }
    return wanted;
  }

  <J extends Judgment> J judgment(Class<J> kind, String shape) {
    if (!kind.isInstance(judgment())) {
      throw onlyProves(shape);
    }
    return kind.cast(judgment());
  }

  Refusal onlyProves(String shape) {
    return new Refusal("it proves only " + shape, "needs: " + ProofPrinter.print(judgment()));
  }

  /** The assertions that are wanted, in the form that the rule concludes. */
  Claim claim(Claim.Form form) {
    Claim claim = judgment(Claim.class, "claims, which have `from` or `always`");
    return new Claim(form, claim.from(), claim.to(), claim.necessary());
  }

  /** The {@code A} of the {@code always A} that is wanted. */
  Expr invariant() {
    if (judgment() instanceof Claim claim && claim.form() == Claim.Form.ALWAYS) {
      return claim.invariant();
    }
    throw onlyProves("`always A`");
  }

  boolean hasPremises() {
    return !rule.premises().isEmpty();
  }

  Theorem premise(int index, Judgment needed) {
    return citations.derive(at, rule.premises().get(index), needed);
  }

  /** A premise whose statement the rule has to see before it knows what it needs. */
  Premise premise(int index) {
    Citation cited = rule.premises().get(index);
    return new Premise(cited, citations.derive(at, cited, null), citations);
  }

  record Premise(Citation cited, Theorem theorem, Citations citations) {
    Claim claim() {
      if (theorem.judgment() instanceof Claim claim) {
        return claim;
      }
      throw new Refusal("`" + cited.name() + "` is not a claim", "gives: " + theorem);
    }

    Theorem as(Judgment needed) {
      return citations.fit(cited, theorem, needed);
    }

    Theorem as(Claim.Form form, Expr from, Expr to, Expr necessary) {
      return as(new Claim(form, from, to, necessary));
    }
  }
}
