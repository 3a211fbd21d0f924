package org.necessity.properties.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

class FindingsTest {
  private static final Subject BANK =
      Subjects.of(Loo.load(Path.of("../examples/paper/bank-b.loo")), List.<Path>of());
  private static final Spec ROBUST = BANK.referee().module().spec("RobustB").orElseThrow();

  private static Client client(String main) {
    return Loo.parseClient(new Source("attack.loo", "client main { " + main + " }"));
  }

  @Test
  void replayKeepsTheClientAndPointsIntoItsText() {
    Client attack =
        client(
            "a := new Account() b := new Account() p := new Password() a.set(p) new Password()"
                + " a.set(null) a.transfer(b, null)");

    Finding finding = Findings.replay(BANK, ROBUST, attack).orElseThrow();

    assertThat(finding.client()).isEqualTo(attack);
    assertThat(finding.minimality()).isEmpty();
    int line = finding.violation().to().after().line();
    assertThat(finding.text().lines().toList().get(line - 1)).contains("a.transfer(b, null)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a := new Account() a.set(null)", "a := new Account() a.balance := 0"})
  void aHarmlessOrIllegalClientIsNoFinding(String main) {
    assertThat(Findings.replay(BANK, ROBUST, client(main))).isEmpty();
    assertThat(Findings.minimise(BANK, ROBUST, client(main))).isEmpty();
  }
}
