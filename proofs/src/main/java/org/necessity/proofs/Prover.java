package org.necessity.proofs;

import java.util.List;
import org.necessity.proofs.auto.ProofSearch;
import org.necessity.proofs.elaborate.Library;
import org.necessity.proofs.elaborate.Standing;
import org.necessity.proofs.kernel.Kernel;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.runtime.syntax.Lemma;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.ProofPrinter;
import org.necessity.runtime.syntax.Proofs;
import org.necessity.runtime.syntax.Spec;

/**
 * Proves the specs of a module. The same input gets the same verdicts on any machine, however busy.
 * Calls are independent, so several threads may make them. A call whose thread is interrupted ends
 * with a {@link java.util.concurrent.CancellationException} at its next question to the solver.
 */
public final class Prover {
  private Prover() {}

  /** Checks every written lemma and proof. A spec with no proof is unknown. */
  public static ProofReport check(LooModule module) {
    return prove(module, module.specs(), false);
  }

  /** Checks what is written, and searches for a proof of each spec that has none. */
  public static ProofReport search(LooModule module) {
    return prove(module, module.specs(), true);
  }

  /**
   * Rules on some of a module's specs. Unless that is all of them, only the lemmas that they rest
   * on are checked.
   *
   * @throws BadInputException if a name is declared twice, or a proof is of no spec
   */
  public static ProofReport prove(LooModule module, List<Spec> specs, boolean search) {
    if (!module.imports().isEmpty()) {
      Refusal java =
          new Refusal(true, module.at(), "proofs are about Loo code, not Java classes", List.of());
      List<Ruling> unknown =
          specs.stream()
              .map(spec -> ruling(spec.name(), new Standing.Failed(spec.name(), java)))
              .toList();
      return new ProofReport(module, unknown, List.of());
    }
    try (Kernel kernel = new Kernel(module);
        ProofSearch finder = new ProofSearch(module)) {
      Library library = new Library(kernel, spec -> search ? finder.find(spec) : noProof(spec));
      List<Ruling> ofSpecs =
          specs.stream().map(spec -> ruling(spec.name(), library.check(spec.name()))).toList();
      boolean whole = specs.size() == module.specs().size();
      List<Ruling> ofLemmas =
          module.proofs().lemmas().stream()
              .map(Lemma::name)
              .filter(name -> whole || library.isChecked(name))
              .map(name -> ruling(name, library.check(name)))
              .toList();
      return new ProofReport(module, ofSpecs, ofLemmas);
    }
  }

  private static Proofs noProof(Spec spec) {
    throw new Refusal(
        true,
        spec.at(),
        "there is no proof",
        List.of("help: write `proof " + spec.name() + " by ..`, or search for one with `--auto`"));
  }

  private static Ruling ruling(String name, Standing standing) {
    if (standing instanceof Standing.Proved proved) {
      Proofs found = proved.found();
      return new Ruling(
          name, Ruling.Verdict.PROVED, null, found == null ? null : ProofPrinter.print(found));
    }
    Standing.Failed failed = (Standing.Failed) standing;
    Refusal why = failed.refusal();
    return new Ruling(
        name,
        why.isUndecided() ? Ruling.Verdict.UNKNOWN : Ruling.Verdict.REJECTED,
        new Ruling.Failure(failed.lemma(), why.at(), why.reason(), why.details()),
        null);
  }
}
