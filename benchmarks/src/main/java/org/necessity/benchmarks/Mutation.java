package org.necessity.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.necessity.bytecode.subject.Subject;
import org.necessity.proofs.ProofReport;
import org.necessity.proofs.Prover;
import org.necessity.properties.search.Explorer;
import org.necessity.properties.search.Explorers;
import org.necessity.properties.search.Findings;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;

/** Sorts the mutants of the examples that hold into refuted, proved safe, and left open. */
final class Mutation {
  private static final long STEPS = 1_000_000;

  private enum Fate {
    REFUTED,
    PROVED,
    OPEN
  }

  private final List<String> open = new ArrayList<>();

  private Mutation() {}

  /** Takes each module all of whose specs hold. */
  static void run(String prefix, Deadline deadline) {
    Mutation mutation = new Mutation();
    Sheet sheet =
        new Sheet("module", "mutants", "refuted", "proved", "open", "not reached in time");
    List<Fate> all = new ArrayList<>();
    int total = 0;
    for (Map.Entry<String, List<Expected>> entry : Expected.byModule(prefix).entrySet()) {
      if (entry.getValue().stream().allMatch(Expected::holds)) {
        LooModule module = Expected.load(entry.getKey());
        List<Spec> specs = Expected.specs(module, entry.getValue());
        List<Mutants.Mutant<LooModule>> mutants = Mutants.of(module, specs);
        List<Spec> provable =
            deadline.hasPassed()
                ? List.of()
                : proved(Mutants.with(module, module.classes(), specs), specs);
        List<Fate> fates =
            mutants.stream()
                .takeWhile(mutant -> !deadline.hasPassed())
                .map(mutant -> mutation.fate(entry.getKey(), mutant, provable))
                .toList();
        row(sheet, entry.getKey(), mutants.size(), fates);
        total += mutants.size();
        all.addAll(fates);
      }
    }
    row(sheet, "all", total, all);
    sheet.print();
    mutation.open.forEach(System.out::println);
  }

  private static void row(Sheet sheet, String name, int mutants, List<Fate> fates) {
    sheet.row(
        name,
        mutants,
        Collections.frequency(fates, Fate.REFUTED),
        Collections.frequency(fates, Fate.PROVED),
        Collections.frequency(fates, Fate.OPEN),
        mutants - fates.size());
  }

  /** The prover is not asked for what it can't prove of the original. */
  private Fate fate(String name, Mutants.Mutant<LooModule> mutant, List<Spec> provable) {
    LooModule module = mutant.tree();
    if (isRefuted(module)) {
      return Fate.REFUTED;
    }
    List<Spec> proved = proved(module, provable);
    List<String> unproved =
        module.specs().stream()
            .filter(spec -> !proved.contains(spec))
            .map(spec -> spec.name() + (provable.contains(spec) ? "" : " (as in the original)"))
            .toList();
    if (unproved.isEmpty()) {
      return Fate.PROVED;
    }
    open.add("- " + name + ", " + mutant.slip() + ": " + String.join(", ", unproved));
    return Fate.OPEN;
  }

  /** It stops at the first finding that the referee confirms, and does not shrink it. */
  private static boolean isRefuted(LooModule module) {
    Subject subject = Necessity.compile(module);
    Explorer explorer = Explorers.start(subject, 1);
    Optional<Explorer.Suspect> suspect;
    do {
      suspect = explorer.explore(STEPS - explorer.effort().steps(), () -> false);
    } while (suspect.isPresent()
        && Findings.replay(subject, suspect.get().spec(), suspect.get().client()).isEmpty());
    return suspect.isPresent();
  }

  private static List<Spec> proved(LooModule module, List<Spec> specs) {
    ProofReport report = Prover.prove(module, specs, true);
    return specs.stream().filter(spec -> report.ruling(spec.name()).isProved()).toList();
  }
}
