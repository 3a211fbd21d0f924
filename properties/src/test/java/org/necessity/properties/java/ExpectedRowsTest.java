package org.necessity.properties.java;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.Loo;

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
