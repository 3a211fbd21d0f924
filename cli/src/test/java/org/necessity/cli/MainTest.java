package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.properties.report.Palette;

class MainTest {
  @TempDir Path folder;

  @Test
  void theVersionIsThatOfTheBuild() throws IOException {
    String version = Run.loo("--version").out().strip().substring("loo ".length());
    assertThat(Files.readString(Path.of("../pom.xml")))
        .contains("<artifactId>necessity</artifactId>\n  <version>" + version + "</version>");
  }

  @Test
  void everyCommandHasHelpWithExamplesThatParse() throws IOException {
    for (String command : Main.parser("").getSubcommands().keySet()) {
      Run help = Run.loo(command, "--help");
      assertThat(help.status()).isZero();
      assertThat(help.out()).contains("Example");
      for (String example : help.out().substring(help.out().indexOf("Example")).lines().toList()) {
        String withoutRemark = example.strip().replaceAll("  .*", "");
        assertThat(new ShownCommand(withoutRemark, List.of()).complaint(false)).isEmpty();
      }
    }
  }

  @Test
  void aMissingOrMisspeltCommandIsBadUsage() {
    assertThat(Run.loo().status()).isEqualTo(2);
    Run run = Run.loo("chek");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("did you mean `check`");
  }

  @Test
  void helpIsAlsoACommand() {
    assertThat(Run.loo("help", "check")).isEqualTo(Run.loo("check", "--help"));
  }

  @Test
  void completionKnowsTheOptions() {
    assertThat(Run.loo("completion").out()).contains("complete -F", "--classpath", "replay");
  }

  @Test
  void initWritesAModuleWithABugAndNeverOverwrites() throws IOException {
    Path module = folder.resolve("my specs/wallet.loo");
    assertThat(Run.loo("init", module.getParent()).out()).contains("loo check '" + module + "'");
    Run check = Run.loo("check", module, "--seed", 1, "--steps", 50_000, "--format", "json");
    assertThat(check.json().findValuesAsText("verdict")).containsExactly("violated", "unrefuted");
    Files.writeString(module, "mine");
    assertThat(Run.loo("init", module).status()).isEqualTo(2);
    assertThat(module).hasContent("mine");
  }

  @Test
  void aFaultOfOursIsExplainedWithoutAStackTrace() {
    StringWriter err = new StringWriter();
    PrintWriter stream = new PrintWriter(err);
    Problems problems = new Problems(new Terminal(stream, stream, Palette.PLAIN, false));
    problems.attempt(
        "m.loo",
        () -> {
          throw new IllegalStateException("broken");
        });
    assertThat(problems.status().and(Status.BAD_INPUT).code()).isEqualTo(4);
    assertThat(err.toString()).startsWith("m.loo: error: a fault in loo itself");
  }

  @ParameterizedTest
  @CsvSource({"500ms, PT0.5S", "1.5s, PT1.5S", "1h30m, PT1H30M", "2d, PT48H"})
  void readsTimes(String text, Duration time) {
    assertThat(new TimeSpan().convert(text)).isEqualTo(time);
  }
}
