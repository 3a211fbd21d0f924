package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A finding's folder, from {@code loo check --out} to its reader's {@code loo replay}. */
class FindingFolderTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/finding-format-1");

  @TempDir Path sources;
  @TempDir Path out;

  @Test
  void replaysAfterItIsMovedAndItsModuleIsGone() throws IOException {
    Path module = Hostile.module(sources);
    Path finding = find(module, "Café'");
    Files.delete(module);
    Files.delete(sources.resolve("-a <i>&'.nec"));
    Run run =
        Run.loo("replay", Files.move(finding, sources.resolve("else where")), "--format", "json");
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.json().at("/results/0/spec").asText()).isEqualTo("Café'");
    assertThat(run.json().get("seed").asInt()).isEqualTo(1);
  }

  @Test
  void theFirstFormatStillReplaysAndTellsWhetherAFixWorks() {
    assertThat(Run.loo("replay", FORMAT_1).status()).isEqualTo(1);
    Run fixed = Run.loo("replay", "../examples/paper/dao-fixed.loo", FORMAT_1);
    assertThat(fixed.status()).isZero();
    assertThat(fixed.out()).contains("unrefuted  NoProfit").doesNotContain("Solvent");
  }

  @Test
  void hostileTextStaysText() throws IOException {
    Path finding = find(Hostile.module(sources), "Café'");
    try (Stream<Path> files = Files.walk(out)) {
      assertThat(files.skip(1).map(file -> file.getFileName().toString()))
          .contains("_CON.Cafe_", "_a__i___.nec")
          .allMatch(name -> name.matches("\\w[\\w.-]*"));
    }
    for (Path page : List.of(finding.resolve("report.html"), out.resolve("index.html"))) {
      assertThat(page)
          .content()
          .contains("&lt;/script&gt;&lt;img")
          .doesNotContain("<img", "<i>", "<!--", "\033");
    }
    assertThat(finding.resolve("report.md")).content().containsPattern("participant o\\d as ");
  }

  @Test
  void theMarkdownTellsTheWholeStory() {
    assertThat(find(Path.of("../examples/paper/bank-b.loo"), "RobustB").resolve("report.md"))
        .content()
        .contains(
            "A client of 6 statements makes `a.balance < bal` true after line 9",
            "(`a.balance` goes from `0` to `-100`)",
            "spec RobustB(")
        .containsPattern("\\| 6 \\*\\*\\(2\\)\\*\\* \\| `\\w+\\.transfer\\(.*`-100`")
        .contains("```mermaid\nsequenceDiagram\n", "```sh\nloo replay BankB.RobustB\n```");
  }

  @Test
  void theJUnitReproducerCompilesAndFails() throws Exception {
    Path finding = find(Hostile.module(sources), "Café'");
    assertThat(failureOf(finding, "CONCafeTest", finding))
        .hasMessageContaining("Café' is violated");
  }

  /** Compiles a reproducer that replays its client through a referee, and runs it. */
  static Throwable failureOf(Path finding, String name, Path subject) throws Exception {
    String source = finding.resolve(name + ".java").toString();
    String classpath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classpath, source))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {finding.toUri().toURL(), subject.toUri().toURL()})) {
      Constructor<?> constructor = loader.loadClass(name).getDeclaredConstructor();
      Method test =
          constructor.getDeclaringClass().getDeclaredMethod("theClientDoesNotBreakTheSpec");
      constructor.setAccessible(true);
      test.setAccessible(true);
      Object instance = constructor.newInstance();
      return Assertions.assertThrows(InvocationTargetException.class, () -> test.invoke(instance))
          .getCause();
    }
  }

  @Test
  void replacesOnlyAnEarlierFindingOfTheSameSpec() throws IOException {
    Path foreign = Files.createDirectory(out.resolve("_CON.Cafe_"));
    Path module = Hostile.module(sources);
    Path first = find(module, "Café'");
    assertThat(find(module, "Café'")).isEqualTo(first);
    assertThat(find(Files.copy(module, module.resolveSibling("twin.loo")), "Café'"))
        .isNotEqualTo(first);
    assertThat(foreign).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "finding.json | '\"format\": 1' | '\"format\": 2' | upgrade loo",
        "finding.json | '\"spec\"' | '\"speck\"' | `spec` is missing",
        "finding.json | '\"seed\":' | '\"seed\"' | not valid JSON",
        "finding.json | module/dao.loo | ../secret.loo | not a file inside",
        "finding.json | module/dao.loo | a\\u0000b | not a valid path",
        "module/dao.loo | module Dao | 'module Dao include \"../../secret.loo\"' | not a file inside",
        "client.loo | main | mane | client.loo:"
      })
  void refusesADamagedFolder(String file, String intact, String damaged, String reason)
      throws IOException {
    Files.writeString(out.resolve("secret.loo"), "hunter2");
    Path copy = Files.createDirectories(out.resolve("copy/module")).getParent();
    for (String name : List.of("finding.json", "client.loo", "module/dao.loo")) {
      String text = Files.readString(FORMAT_1.resolve(name));
      Files.writeString(
          copy.resolve(name), name.equals(file) ? text.replace(intact, damaged) : text);
    }
    Run run = Run.loo("replay", copy);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(reason).doesNotContain("hunter2");
  }

  private Path find(Path module, String spec) {
    Run run =
        Run.loo("check", module, "--spec", spec, "--seed", 1, "--steps", 1_000_000, "--out", out);
    assertThat(run.status()).as(run.toString()).isEqualTo(1);
    assertThat(run.out()).doesNotContain("\033");
    return Path.of(run.err().lines().findFirst().orElseThrow().substring("wrote ".length()));
  }
}
