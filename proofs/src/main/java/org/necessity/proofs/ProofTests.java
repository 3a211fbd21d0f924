package org.necessity.proofs;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.BadInputException;

/**
 * Proofs as JUnit 5 tests: one for each lemma and spec, which fails unless it is proved.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> bank() {
 *   return ProofTests.check(Path.of("src/test/loo/bank.loo"));
 * }
 * }</pre>
 */
public final class ProofTests {
  private ProofTests() {}

  /** Tests of the proofs written in a module. */
  public static Stream<DynamicTest> check(Path module) {
    return of(Prover.check(Loo.load(module)));
  }

  /** The same, with a search for the proof of each spec that has none. */
  public static Stream<DynamicTest> search(Path module) {
    return of(Prover.search(Loo.load(module)));
  }

  /** Tests of any report, such as one on chosen specs. */
  public static Stream<DynamicTest> of(ProofReport report) {
    if (report.all().isEmpty()) {
      throw new BadInputException(
          report.module().at(), "there is nothing to prove", "add a `spec` or a `lemma`");
    }
    return report.all().stream()
        .map(ruling -> DynamicTest.dynamicTest(ruling.name(), () -> demand(ruling)));
  }

  private static void demand(Ruling ruling) {
    Ruling.Failure failure = ruling.failure();
    if (failure != null) {
      Assertions.fail(ruling.name() + ": " + ruling.verdict() + "\n" + failure.render());
    }
  }
}
