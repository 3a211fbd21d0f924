package org.necessity.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.LooModule;

/** The paper's two proofs, on the banks that they are for and on their broken twins. */
class PaperProofsTest {
  @TestFactory
  Stream<DynamicTest> theProofsCheck() {
    return Stream.of("bank-c.loo", "bank-d-fixed.loo")
        .flatMap(name -> ProofTests.check(Modules.EXAMPLES.resolve("proofs").resolve(name)));
  }

  @ParameterizedTest
  @CsvSource({"bank-c.loo, bank-c.nec, 100", "bank-d-fixed.loo, bank-d.nec, 150"})
  void theyAreShortAndOfThePapersModules(String module, String proof, int lines)
      throws IOException {
    assertThat(Files.readAllLines(Modules.EXAMPLES.resolve("proofs/" + proof)))
        .hasSizeLessThanOrEqualTo(lines);
    LooModule proved = Loo.load(Modules.EXAMPLES.resolve("proofs/" + module));
    LooModule paper = Loo.load(Modules.EXAMPLES.resolve("paper/" + module));
    assertThat(proved.classes()).isEqualTo(paper.classes());
    assertThat(proved.specs()).isEqualTo(paper.specs());
  }

  @ParameterizedTest
  @CsvSource({
    "bank-b.loo, bank-c.nec, SetPwdChange, Account.set",
    "bank-d.loo, bank-d.nec, TransferBalChange, Bank.transfer"
  })
  void theyFailForTheBadBanksAtTheMethodAtFault(
      String bank, String proof, String lemma, String method) {
    ProofReport report =
        Prover.check(Modules.extended("paper/" + bank, "include \"../proofs/" + proof + "\""));
    assertThat(report.ruling("RobustB").verdict()).isEqualTo(Ruling.Verdict.REJECTED);
    assertThat(report.all())
        .filteredOn(ruling -> !ruling.isProved())
        .extracting(ruling -> ruling.failure().lemma())
        .containsOnly(lemma);
    assertThat(Modules.outcome(report.ruling(lemma)))
        .contains(proof + ":", "it fails for `" + method + "`", "before ", "step ", "after ");
  }

  @Test
  void aTestOfAnUnprovedSpecFailsWithTheReason() {
    List<DynamicTest> tests = ProofTests.check(Modules.EXAMPLES.resolve("paper/safe.loo")).toList();
    assertThat(tests).extracting(DynamicTest::getDisplayName).containsExactly("SafeSpec");
    assertThatThrownBy(tests.get(0).getExecutable()::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("there is no proof");
  }
}
