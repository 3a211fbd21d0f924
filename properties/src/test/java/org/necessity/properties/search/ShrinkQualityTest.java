package org.necessity.properties.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.trees.ClientTrees;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * How small findings end, whichever attack the search met first. With {@code -Dnecessity.seeds=20}
 * it is the measure that the manual quotes.
 */
class ShrinkQualityTest {
  private static final int SEEDS = Integer.getInteger("necessity.seeds", 3);
  private static final Path CASES = Path.of("src/test/resources/shrinking");
  private static final long STEPS = 5_000_000;

  static Stream<Arguments> cases() throws IOException {
    return Files.readAllLines(CASES.resolve("expected.tsv")).stream()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .map(cells -> Arguments.of(cells[0], cells[1], Integer.parseInt(cells[3])));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("cases")
  void everySeedEndsAtTheSameSize(String file, String name, int size) {
    Subject subject = load(CASES.resolve(file));
    Spec spec = subject.referee().module().spec(name).orElseThrow();
    // The first seeds are those of the rivals, which would make this too easy.
    for (int seed = 100; seed < 100 + SEEDS; seed++) {
      Explorer explorer = Explorers.start(subject, seed);
      explorer.watch(Set.of(name));
      Client suspect = explorer.explore(STEPS, () -> false).orElseThrow().client();

      assertEndsAt(size, subject, spec, suspect);
    }
  }

  /** Unlike the search's suspects, these have not been cut down at all. */
  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "paper/bank-b, RobustB, 6",
    "paper/dao, NoProfit, 8",
    "paper/safe-resettable, SafeSpec, 4",
    "semantics/liveness, HidingNeedsACall, 2",
    "hostile/callback-leak, NeverForced, 6",
    "hostile/two-holders, NeverSplit, 7"
  })
  void longRandomClientsEndAtTheSameSize(String file, String name, int size) {
    Subject subject = load(Path.of("../examples", file + ".loo"));
    Spec spec = subject.referee().module().spec(name).orElseThrow();
    ClientTrees trees = ClientTrees.of(subject);
    Random random = new Random(0);
    List<Client> attacks =
        Stream.generate(() -> trees.next(random))
            .limit(20_000L * SEEDS)
            .filter(client -> client.size() > 40)
            .filter(client -> subject.referee().hear(client, spec).violated())
            .limit(SEEDS)
            .toList();

    assertThat(attacks).hasSize(SEEDS).allSatisfy(each -> assertEndsAt(size, subject, spec, each));
  }

  private static void assertEndsAt(int size, Subject subject, Spec spec, Client attack) {
    Finding finding = Findings.minimise(subject, spec, attack).orElseThrow();

    assertThat(finding.client().size()).as(finding.text()).isEqualTo(size);
  }

  private static Subject load(Path file) {
    return Subjects.of(Loo.load(file), List.<Path>of());
  }
}
