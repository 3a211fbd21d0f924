package org.necessity.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.necessity.proofs.elaborate.Rule;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Lemma;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;

/** The uses of rules in {@code rules.loo}. */
class RulesTest {
  private static final Path FILE = Path.of("src/test/resources/rules.loo");
  private static final LooModule MODULE = Loo.load(FILE);

  @TestFactory
  Stream<DynamicTest> eachUseGetsItsVerdict() {
    Map<String, String> messages = new HashMap<>();
    Matcher marks =
        Pattern.compile("(?m)^// rejected: (.*)\\R^lemma ([\\w']+)").matcher(Loo.read(FILE).text());
    while (marks.find()) {
      messages.put(marks.group(2), marks.group(1));
    }
    return Prover.check(MODULE).lemmas().stream()
        .map(ruling -> DynamicTest.dynamicTest(ruling.name(), () -> expect(ruling, messages)));
  }

  private static void expect(Ruling ruling, Map<String, String> messages) {
    String outcome = Modules.outcome(ruling);
    if (ruling.name().contains("Wrong")) {
      assertThat(outcome).startsWith("rejected").contains("in `" + ruling.name() + "`");
      assertThat(ruling.failure().reason() + ruling.failure().details())
          .contains(messages.get(ruling.name()));
    } else {
      assertThat(outcome).isEqualTo("proved");
    }
  }

  @Test
  void everyRuleHasARightUseAndAWrongOne() {
    Map<String, String> rules =
        MODULE.proofs().lemmas().stream()
            .collect(Collectors.toMap(Lemma::name, lemma -> lemma.proof().by().name()));
    for (String rule : Rule.names()) {
      assertThat(rules).containsEntry(rule + "Right", rule).containsEntry(rule + "Wrong", rule);
    }
  }

  @Test
  void everyRuleIsInTheManual() throws IOException {
    String manual = Files.readString(Path.of("../docs/proof-rules.md"));
    assertThat(Rule.names()).allSatisfy(rule -> assertThat(manual).contains("`" + rule + "`"));
  }

  @Test
  void proofsPrintAsTextThatParsesBack() {
    LooModule reread = Loo.load(new Source("printed.loo", Printer.print(MODULE)));
    assertThat(reread.proofs()).isEqualTo(MODULE.proofs());
  }
}
