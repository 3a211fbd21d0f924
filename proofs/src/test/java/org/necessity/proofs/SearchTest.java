package org.necessity.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.LooModule;

/**
 * The search for proofs, against the known answers of the examples. Failing to prove a false spec
 * takes the whole search, so by default only some modules are tried; {@code -Dproofs.examples=all}
 * tries every one.
 */
class SearchTest {
  private static final String QUICK =
      "paper/(bank-.*|safe.*|erc20|dao-fixed)|semantics/.*|patterns/(caretaker|sealer)";

  /** True specs that the search does not prove. {@code docs/proofs.md} says why. */
  private static final Set<String> BEYOND =
      Set.of("DomSpec", "Backed", "Severed", "Wrapped", "Paid");

  record Example(Path module, Map<String, String> verdicts) {
    @Override
    public String toString() {
      return Modules.EXAMPLES.relativize(module).toString().replace('\\', '/');
    }
  }

  static Stream<Example> examples() throws IOException {
    Map<Path, Map<String, String>> rows = new TreeMap<>();
    try (Stream<Path> files = Files.walk(Modules.EXAMPLES, 2)) {
      for (Path table : files.filter(file -> file.endsWith("expected.tsv")).toList()) {
        List<String> lines = Files.readAllLines(table);
        for (String line : lines.subList(1, lines.size())) {
          String[] cells = line.split("\t", -1);
          Path file =
              cells[0].contains("/")
                  ? Modules.EXAMPLES.resolve(cells[0])
                  : table.resolveSibling(cells[0]);
          rows.computeIfAbsent(file, module -> new HashMap<>()).put(cells[1], cells[2]);
        }
      }
    }
    String wanted = "all".equals(System.getProperty("proofs.examples")) ? "(?!java/).*" : QUICK;
    return rows.entrySet().stream()
        .map(row -> new Example(row.getKey(), row.getValue()))
        .filter(example -> example.toString().matches("(" + wanted + ")\\.loo"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void provesWhatHoldsAndNothingElse(Example example) {
    LooModule module = Loo.load(example.module());
    ProofReport report = Prover.search(module);
    example
        .verdicts()
        .forEach(
            (spec, verdict) -> {
              boolean provable = !verdict.equals("violated") && !BEYOND.contains(spec);
              assertThat(Modules.outcome(report.ruling(spec)))
                  .as(spec)
                  .startsWith(provable ? "proved" : "unknown");
            });

    String printed =
        report.specs().stream()
            .map(Ruling::foundProof)
            .filter(Objects::nonNull)
            .collect(Collectors.joining("\n"));
    ProofReport pasted = Prover.check(Modules.extended(example.toString(), printed));
    assertThat(pasted.specs().stream().map(Ruling::verdict))
        .containsExactlyElementsOf(report.specs().stream().map(Ruling::verdict).toList());
  }

  @Test
  void findsInvariantsThatTheSpecDoesNotMention() {
    LooModule module =
        Modules.of(
            """
            confined class Ledger {
              field paid: bool
              method pay() { this.paid := true }
            }
            class Order {
              field ledger: Ledger
              field stage: int
              constructor() { this.ledger := new Ledger() }
              method cancel() { require this.stage == 0; this.stage := 2 }
              method confirm() { require this.stage == 0; this.stage := 1 }
              method settle() { require this.stage == 1; this.ledger.pay() }
            }
            spec Cancelled(o: Order) from o.stage == 2 to o.ledger.paid onlyIf false
            """);
    assertThat(Prover.search(module).ruling("Cancelled").foundProof())
        .contains("by Induction", "o1.ledger == o2.ledger", "using CancelledFacts");
  }

  @Test
  void theSameModuleGetsTheSameProof() {
    LooModule module = Loo.load(Modules.EXAMPLES.resolve("patterns/escrow.loo"));
    ProofReport first = Prover.search(module);
    System.gc();
    assertThat(Prover.search(module)).isEqualTo(first);
  }

  @Test
  void aFailedSearchShowsTheStepThatItCouldNotRuleOut() {
    LooModule module =
        Modules.of(
            "class A { field n: int method up() { this.n += 1 } } spec S(a: A) always a.n < 3");
    assertThat(Modules.outcome(Prover.search(module).ruling("S")))
        .startsWith("unknown")
        .contains("before a.n == 2", "runs A#1.up()", "after  a.n == 3");
  }

  @Test
  void anInterruptEndsTheSearch() {
    LooModule module = Modules.of("spec S always true");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Prover.search(module)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aWrittenProofIsNotReplaced() {
    LooModule module = Modules.of("class A { field n: int } spec S(a: A) always a.n == 0 by Valid");
    assertThat(Prover.search(module).ruling("S").verdict()).isEqualTo(Ruling.Verdict.REJECTED);
  }

  @Test
  void foundLemmasAvoidNamesThatAreTaken() {
    LooModule module =
        Modules.of(
            """
            class A { field n: int }
            spec Step(a: A, k: int) from a.n == k to a.n != k onlyIf false
            spec StepKept always true
            """);
    assertThat(Prover.search(module).ruling("Step").foundProof()).contains("lemma StepKept'");
  }
}
