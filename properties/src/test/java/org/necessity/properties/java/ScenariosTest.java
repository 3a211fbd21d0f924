package org.necessity.properties.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.necessity.bytecode.Subjects;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.LooModule;

/**
 * Everyday bugs. Each is a class with one spec; a line that ends in {@code // mended: ..} is
 * replaced by that text to make the class without the bug.
 */
class ScenariosTest {
  private static final Path FOLDER = Path.of("src/test/resources/scenario");

  @TempDir static Path scratch;
  private static List<Path> broken;
  private static List<Path> mended;

  @BeforeAll
  static void compile() throws IOException {
    List<String> sources = Javac.sourcesIn(FOLDER);
    broken = Javac.compile(scratch, List.of(), sources);
    mended =
        Javac.compile(
            scratch,
            List.of(),
            sources.stream().map(source -> source.replaceAll(".*// mended:", "")).toList());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/scenario/sizes.tsv", delimiter = '\t', numLinesToSkip = 1)
  void theBugIsFoundAndItsTestFailsUntilItIsMended(String name, int size) throws Exception {
    LooModule module = Loo.load(FOLDER.resolve(name + ".loo"));
    for (int seed = 1; seed <= Searches.SEEDS; seed++) {
      Javac.EmittedTest test =
          Searches.assertFound(Subjects.of(module, broken), seed, size, broken, scratch);
      assertThat(test.run(mended)).as(test.source()).isEmpty();
      Searches.assertSilent(Subjects.of(module, mended), seed);
    }
  }
}
