package org.necessity.runtime.referee;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.necessity.runtime.Examples;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/** The referee confirms the examples' witnesses, and finds none against a spec that holds. */
class WitnessTest {
  /** Module, spec, verdict and size, of every row whose module is written in Loo. */
  private static Stream<Arguments> rows(String verdict) throws IOException {
    List<Arguments> rows = new ArrayList<>();
    for (Path folder : List.of(Examples.ROOT, Examples.ROOT.resolve("patterns"))) {
      for (String line : Files.readAllLines(folder.resolve("expected.tsv"))) {
        String[] row = line.split("\t", -1);
        if (row[2].equals(verdict)) {
          rows.add(Arguments.of(folder.resolve(row[0]), row[1], row[3]));
        }
      }
    }
    return rows.stream();
  }

  static Stream<Arguments> violated() throws IOException {
    return rows("violated");
  }

  static Stream<Arguments> holding() throws IOException {
    return rows("holds");
  }

  private static Client witness(Path module, String spec) {
    String name = module.getFileName().toString().replace(".loo", "." + spec + ".client.loo");
    return Loo.parseClient(Loo.read(module.resolveSibling(name)));
  }

  @ParameterizedTest
  @MethodSource("violated")
  void confirmsEachWitness(Path file, String name, int size) {
    Referee referee = new LooReferee(Loo.load(file));
    Spec spec = referee.module().spec(name).orElseThrow();
    Client client = witness(file, name);

    assertThat(referee.check(client)).isEmpty();
    assertThat(client.size()).isEqualTo(size);
    Violation violation = referee.judge(client, spec).orElseThrow();
    List<Scene> scenes = referee.narrate(client, spec);
    assertThat(scenes).hasSize(violation.to().index() + 1);
    assertThat(scenes.get(violation.from().index()).from()).isTrue();
    assertThat(scenes.get(violation.from().index()).necessary()).isFalse();
    assertThat(scenes.get(violation.to().index()).to()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("holding")
  void noWitnessOfAnotherModuleBreaksASpecThatHolds(Path file, String name) throws IOException {
    Referee referee = new LooReferee(Loo.load(file));
    Spec spec = referee.module().spec(name).orElseThrow();
    for (Path other : Examples.files()) {
      if (other.toString().endsWith(".client.loo") && other.startsWith(file.getParent())) {
        Client client = Loo.parseClient(Loo.read(other));
        if (referee.check(client).isEmpty()) {
          assertThat(referee.judge(client, spec)).as("%s", other).isEmpty();
        }
      }
    }
  }
}
