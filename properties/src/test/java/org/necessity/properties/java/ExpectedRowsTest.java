package org.necessity.properties.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Subject;
import org.necessity.properties.search.Effort;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;

/**
 * The Java examples, two of them against releases of real libraries with and without their bugs.
 */
class ExpectedRowsTest {
  private static final Path EXAMPLES = Path.of("../examples/java");

  @TempDir static Path scratch;

  static Stream<Arguments> rows() throws IOException {
    return Files.readAllLines(EXAMPLES.resolve("expected.tsv")).stream()
        .skip(1)
        .map(row -> Arguments.of((Object[]) StringUtils.split(row, '\t')));
  }

  @Test
  void aMethodThatHangsExitsOrHoardsIsNamedAndTheSearchGoesOn() throws IOException {
    List<Path> classpath =
        Javac.compile(scratch, List.of(), Javac.sourcesIn(EXAMPLES.resolve("unruly/fixture")));
    Source module =
        new Source("m.loo", "module M import fixture.* spec S(u: Unruly) always u != null");
    Map<String, Effort.OperationEffort> calls =
        Searches.search(Subjects.of(Loo.load(module), classpath), 1, 5_000).effort().operations();
    assertThat(calls.get("Unruly.spin").outcomes()).containsOnlyKeys(Outcome.FUEL);
    assertThat(calls.get("Unruly.quit").outcomes()).containsOnlyKeys(Outcome.EXIT);
    assertThat(calls.get("Unruly.hoard").outcomes()).containsOnlyKeys(Outcome.MEMORY);
    assertThat(calls.get("Unruly.say").count(Outcome.DONE))
        .isGreaterThan(10 * calls.get("Unruly.spin").stuck());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void comesOutAsListed(String name, String library, String verdict, String size) throws Exception {
    String jar = StringUtils.substringAfter(library, ":").replace(':', '-') + ".jar";
    List<Path> libraries =
        library.equals("-") ? List.of() : List.of(Path.of("target/libraries", jar));
    List<Path> classpath =
        Javac.compile(scratch, libraries, Javac.sourcesIn(EXAMPLES.resolve(name + "/fixture")));
    Subject subject =
        Subjects.of(Loo.load(EXAMPLES.resolve(name + "/" + name + ".loo")), classpath);
    for (int seed = 1; seed <= Searches.SEEDS; seed++) {
      if (verdict.equals("holds")) {
        Searches.assertSilent(subject, seed);
      } else {
        Searches.assertFound(subject, seed, Integer.parseInt(size), classpath, scratch);
      }
    }
  }
}
