package org.necessity.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.necessity.runtime.check.Checker;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Source;

/**
 * Each program under {@code refused/} marks the lines that must get an error with {@code //~
 * message}, and with {@code ~ remedy} after that if the remedy matters. No other line may get one.
 */
class DiagnosticsTest {
  private static final Path FOLDER = Path.of("src", "test", "resources", "refused");

  static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".bad")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void getsTheErrorsThatItMarks(Path file) {
    Source source = Loo.read(file);
    List<String> lines = source.text().lines().toList();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).contains("//~ ")) {
        expected.add((i + 1) + ": " + StringUtils.substringAfter(lines.get(i), "//~ "));
      }
    }

    List<String> found = new ArrayList<>();
    for (Diagnostic error : errors(source)) {
      boolean withRemedy = source.line(error.at().line()).contains(" ~ ");
      found.add(
          error.at().line() + ": " + error.message() + (withRemedy ? " ~ " + error.remedy() : ""));
    }
    assertThat(found).isNotEmpty().containsExactlyElementsOf(expected);
  }

  private static List<Diagnostic> errors(Source source) {
    try {
      if (source.text().startsWith("client")) {
        return Checker.check(Loo.load(FOLDER.resolve("host.loo")), Loo.parseClient(source));
      }
      return Checker.check(Loo.load(source));
    } catch (BadInputException e) {
      return e.diagnostics();
    }
  }

  @Test
  void anErrorShowsItsPlaceItsLineAndARemedy() {
    Source source = new Source("a.loo", "module A\nclass C {\n\tmethod m() { x = 1 }\n}\n");

    assertThatThrownBy(() -> Loo.load(source))
        .hasMessage(
            """
            a.loo:3:17: error: `=` does not assign
                method m() { x = 1 }
                               ^
              help: write `:=`
            """);
  }
}
