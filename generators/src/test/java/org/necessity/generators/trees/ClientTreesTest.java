package org.necessity.generators.trees;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.Spec;

class ClientTreesTest {
  private static Subject example(String name) {
    return Subjects.of(Loo.load(Path.of("../examples", name + ".loo")), List.<Path>of());
  }

  @Test
  void theSeedDecidesTheClient() {
    Subject dao = example("paper/dao");

    assertThat(ClientTrees.of(dao).next(new Random(1)))
        .isEqualTo(ClientTrees.of(dao).next(new Random(1)))
        .isNotEqualTo(ClientTrees.of(dao).next(new Random(2)));
  }

  @ParameterizedTest
  @CsvSource({
    "paper/dao, NoProfit",
    "hostile/callback-leak, NeverForced",
    "hostile/cross-reentry, NeverNegative",
    "hostile/second-answer, NeverInDebt",
    "hostile/two-holders, NeverSplit"
  })
  void unguidedClientsReachAttacksThatNeedClasses(String module, String name) {
    Subject subject = example(module);
    Spec spec = subject.referee().module().spec(name).orElseThrow();
    ClientTrees trees = ClientTrees.of(subject);
    Random random = new Random(0);

    assertThat(
            Stream.generate(() -> trees.next(random))
                .limit(20_000)
                .anyMatch(client -> subject.referee().hear(client, spec).violated()))
        .isTrue();
  }
}
