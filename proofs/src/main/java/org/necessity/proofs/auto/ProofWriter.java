package org.necessity.proofs.auto;

import static org.necessity.runtime.source.Position.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.solver.Guess;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Lemma;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Proof;
import org.necessity.runtime.syntax.Proof.Citation;
import org.necessity.runtime.syntax.Proofs;
import org.necessity.runtime.syntax.Spec;

/** Writes the proof of a spec from the invariants that the search found for it. */
final class ProofWriter {
  private final Spec spec;
  private final Set<String> taken = new HashSet<>();
  private final List<Lemma> lemmas = new ArrayList<>();

  ProofWriter(LooModule module, Spec spec) {
    this.spec = spec;
    module.specs().forEach(each -> taken.add(each.name()));
    module.proofs().lemmas().forEach(each -> taken.add(each.name()));
  }

  /**
   * The proof and its lemmas.
   *
   * @param kept what holds from the spec's start onwards, and rules out its end
   * @param facts what holds in every state
   */
  Proofs write(List<Guess> kept, List<Guess> facts) {
    Claim claim = spec.claim();
    if (claim.form() == Claim.Form.ALWAYS
        && facts.equals(List.of(new Guess(spec.params(), claim.invariant())))) {
      return proof(Citation.of("Induction"), List.of());
    }
    List<Citation> using = new ArrayList<>();
    if (!facts.isEmpty()) {
      using.add(
          lemma("Facts", List.of(), Claim.always(conjunction(facts)), "Induction", List.of()));
    }
    if (kept.isEmpty()) {
      return proof(Citation.of(claim.form() == Claim.Form.ALWAYS ? "Valid" : "Step"), using);
    }
    boolean through = claim.form() == Claim.Form.TO_ONLY_THROUGH;
    Expr invariant = through ? Forms.or(conjunction(kept), claim.necessary()) : conjunction(kept);
    Claim step =
        Forms.next(
            invariant, Assertions.negate(invariant), through ? claim.necessary() : Forms.FALSE);
    return proof(
        Citation.of("Invariant", lemma("Kept", spec.params(), step, "Step", using)), using);
  }

  private static Expr conjunction(List<Guess> guesses) {
    return Guess.grouped(guesses).entrySet().stream()
        .map(
            group ->
                Forms.forall(
                    group.getKey(),
                    group.getValue().stream().map(Guess::body).reduce(Forms::and).orElseThrow()))
        .reduce(Forms::and)
        .orElseThrow();
  }

  private Citation lemma(
      String suffix, List<Param> params, Claim claim, String rule, List<Citation> using) {
    String name = spec.name().replace("'", "_") + suffix;
    while (!taken.add(name)) {
      name += "'";
    }
    Proof proof = new Proof(NONE, name, Citation.of(rule), List.copyOf(using));
    lemmas.add(new Lemma(NONE, name, params, Set.of(), claim, proof));
    return Citation.of(name);
  }

  private Proofs proof(Citation by, List<Citation> using) {
    return new Proofs(List.copyOf(lemmas), List.of(new Proof(NONE, spec.name(), by, using)));
  }
}
