package org.necessity.cli.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.programs.RandomModule;
import org.necessity.proofs.kernel.Forms;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Lemma;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Proof;
import org.necessity.runtime.syntax.ProofPrinter;
import org.necessity.runtime.syntax.Proofs;
import org.necessity.runtime.syntax.Spec;

/**
 * Has the fuzzer attack everything that a prover proves, of modules and proofs with slips in them.
 */
final class Audit {
  private static final Path EXAMPLES = Path.of("..", "examples");
  static final LooModule RULES = Loo.load(Path.of("../proofs/src/test/resources/rules.loo"));
  private static final List<LooModule> WITH_PROOFS =
      List.of(RULES, example("proofs/bank-c.loo"), example("proofs/bank-d-fixed.loo"));
  private static final List<LooModule> WITH_SPECS =
      Stream.of(
              "paper/bank-a",
              "paper/safe",
              "paper/erc20",
              "paper/dao-fixed",
              "paper/dom",
              "semantics/liveness",
              "semantics/stuck",
              "semantics/thieving-constructor",
              "patterns/caretaker",
              "patterns/escrow",
              "patterns/membrane",
              "patterns/mint",
              "patterns/sealer",
              "patterns/shop")
          .map(name -> example(name + ".loo"))
          .toList();

  private static final int VARIED_LEMMAS = 60;
  private static final long STEPS = 3_000;

  /** From a module, the names of the specs and lemmas that are proved. */
  private final Function<LooModule, Set<String>> prover;

  private final Set<String> attacked = new HashSet<>();
  private final List<String> refutations = new ArrayList<>();
  private int tested;
  private int refused;
  private int unstatable;

  Audit(Function<LooModule, Set<String>> prover) {
    this.prover = prover;
  }

  private static LooModule example(String name) {
    return Loo.load(EXAMPLES.resolve(name));
  }

  /**
   * Slips in written proofs; routine proofs of examples with slips; or those of a random module.
   */
  void round(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Variations vary = new Variations(random);
    int kind = (int) (seed % 4);
    LooModule module =
        kind == 3
            ? new RandomModule(seed).module()
            : vary.pick(kind < 2 ? WITH_PROOFS : WITH_SPECS);
    for (int slips = kind == 3 ? 0 : 1 + random.nextInt(2); slips > 0; slips--) {
      module = vary.ofModule(module);
    }
    List<Lemma> lemmas = new ArrayList<>(module.proofs().lemmas());
    if (lemmas.isEmpty()) {
      module.specs().forEach(spec -> lemmas.addAll(routineProofs(spec)));
    }
    List<Lemma> models = List.copyOf(lemmas);
    for (int i = 0; i < VARIED_LEMMAS; i++) {
      vary.ofLemma(vary.pick(models), "Varied" + i, models).ifPresent(lemmas::add);
    }
    Proofs proofs = new Proofs(lemmas, module.proofs().ofSpecs());
    attack(Variations.with(module, module.specs(), proofs), seed);
  }

  /** The lemmas that a search for a proof would try first, and others on the spec's assertions. */
  private static List<Lemma> routineProofs(Spec spec) {
    Claim claim = spec.claim();
    Expr start = Forms.and(claim.from(), Forms.not(claim.necessary()));
    Expr kept = Forms.and(Forms.not(claim.to()), Forms.not(claim.necessary()));
    Proof.Citation step = Proof.Citation.of("Step");
    return List.of(
        lemma(spec, "Step", Forms.next(claim.from(), claim.to(), claim.necessary()), step),
        lemma(spec, "Kept", Forms.next(kept, Forms.not(kept), Forms.FALSE), step),
        lemma(
            spec,
            "Whole",
            claim,
            Proof.Citation.of("Invariant", Proof.Citation.of(spec.name() + "Kept"))),
        lemma(
            spec,
            "Apart",
            Claim.always(Forms.implies(start, Forms.not(claim.to()))),
            Proof.Citation.of("Valid")),
        lemma(spec, "Never", Claim.always(Forms.not(claim.to())), Proof.Citation.of("Induction")),
        lemma(
            spec,
            "ByMethod",
            Forms.next(
                Forms.and(claim.from(), Forms.not(claim.to())), claim.to(), claim.necessary()),
            Proof.Citation.of("If1Internal", Proof.Citation.of("Hoare"))));
  }

  private static Lemma lemma(Spec spec, String suffix, Claim claim, Proof.Citation by) {
    String name = spec.name() + suffix;
    return new Lemma(
        spec.at(), name, spec.params(), Set.of(), claim, new Proof(spec.at(), name, by, List.of()));
  }

  /** Searches for a counterexample to each proved judgment that has not been attacked yet. */
  void attack(LooModule module, long seed) {
    Set<String> proved = prover.apply(module);
    refused += module.specs().size() + module.proofs().lemmas().size() - proved.size();
    List<Spec> specs = new ArrayList<>(module.specs());
    specs.removeIf(spec -> !proved.contains(spec.name()));
    for (Lemma lemma : module.proofs().lemmas()) {
      if (proved.contains(lemma.name())) {
        Restatement.of(module, lemma).ifPresentOrElse(specs::add, () -> unstatable++);
      }
    }
    String code = Printer.print(Variations.with(module, List.of(), Proofs.NONE));
    specs.removeIf(
        spec ->
            !attacked.add(code + Printer.print(spec.params()) + ProofPrinter.print(spec.claim())));
    if (specs.isEmpty()) {
      return;
    }
    LooModule target = Variations.with(module, specs, Proofs.NONE);
    Check.Settings settings = new Check.Settings(seed, Budget.ofSteps(STEPS), 1);
    for (SpecResult result :
        Check.run(Subjects.of(target, List.of()), specs, settings, List.of(), List.of()).specs()) {
      tested += result.verdict() == SpecResult.Verdict.VACUOUS ? 0 : 1;
      if (result.finding() != null) {
        refutations.add(
            "%s is proved, but refuted (seed %d):%n%s%n%s%n%s"
                .formatted(
                    result.spec().name(),
                    seed,
                    code,
                    Printer.print(result.spec()),
                    result.finding().text()));
      }
    }
  }

  /** The distinct proved judgments whose start the fuzzer reached. */
  int tested() {
    return tested;
  }

  List<String> refutations() {
    return refutations;
  }

  @Override
  public String toString() {
    return "%d distinct proved judgments attacked, %d with their start reached, %d refuted; %d not proved; %d proved but not statable as specs"
        .formatted(attacked.size(), tested, refutations.size(), refused, unstatable);
  }
}
