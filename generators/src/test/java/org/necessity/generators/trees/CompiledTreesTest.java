package org.necessity.generators.trees;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.loo.Agreement;
import org.necessity.bytecode.programs.RandomModule;
import org.necessity.runtime.Loo;
import org.necessity.runtime.check.Checker;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;

class CompiledTreesTest {
  private final Map<String, Integer> seen = new TreeMap<>();

  @ParameterizedTest
  @ValueSource(strings = {"bank-d", "crowdsale", "dao", "dom", "erc20", "safe"})
  void clientsOfTheExamplesTypeCheckParseBackAndRunAlikeAsBytecode(String name) {
    check(Loo.load(Path.of("..", "examples", "paper", name + ".loo")), 15);
    assertThat(seen.get("state")).isGreaterThan(30);
  }

  @Test
  void soDoClientsOfRandomModules() {
    for (int seed = 0; seed < 30; seed++) {
      check(new RandomModule(seed).module(), 3);
    }
    assertThat(seen).containsKeys("DONE", "callback");
  }

  private void check(LooModule module, int clients) {
    ClientTrees trees = ClientTrees.of(Subjects.of(module, List.of()));
    Agreement agreement = new Agreement(module, seen);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < clients; i++) {
      Client client = trees.next(random);
      assertThat(Checker.check(module, client)).isEmpty();
      Client parsed = Loo.parseClient(new Source("client.loo", Printer.print(client)));
      assertThat(parsed).isEqualTo(client);
      agreement.check(parsed);
    }
  }
}
