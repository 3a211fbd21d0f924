package org.necessity.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.proofs.kernel.Temporal;
import org.necessity.runtime.syntax.LooModule;

/** The fuzzer against the prover. {@code -Daudit.judgments=10000} runs it at length. */
class ProverAuditTest {
  @Test
  void nothingThatIsProvedHasACounterexample() {
    int wanted = Integer.getInteger("audit.judgments", 100);
    Audit audit = new Audit(new Proved());
    long first = Long.getLong("audit.seed", 0);
    // A stride of 4 keeps to one kind of round: see Audit.round.
    int stride = Integer.getInteger("audit.stride", 1);
    for (long seed = first; audit.tested() < wanted || seed < first + 4; seed += stride) {
      audit.round(seed);
      assertThat(audit.refutations()).isEmpty();
      if ((seed - first) / stride % 5 == 4) {
        System.out.println("after seed " + seed + ": " + audit);
      }
    }
    System.out.println(audit);
  }

  /** Without their side conditions, these are the rules as the paper prints them. */
  @ParameterizedTest
  @CsvSource({"keepsClass, IfClass", "someEnd, IfExists2"})
  void anUnsoundRuleIsCaught(String method, String rule) throws ReflectiveOperationException {
    Function<LooModule, Set<String>> faulty = PlantedFault.in(Temporal.class, method);
    Audit audit =
        new Audit(
            module -> {
              Set<String> proved = faulty.apply(module);
              proved.removeIf(lemma -> !lemma.startsWith(rule));
              return proved;
            });
    audit.attack(Audit.RULES, 0);
    assertThat(audit.tested()).isEqualTo(2);
    assertThat(audit.refutations()).singleElement().asString().startsWith(rule + "Wrong is proved");
  }
}
