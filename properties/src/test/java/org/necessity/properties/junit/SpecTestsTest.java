package org.necessity.properties.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.bytecode.Subjects;
import org.necessity.corpus.Corpus;
import org.necessity.properties.report.FindingFolder;
import org.necessity.properties.report.ShellCommand;
import org.necessity.runtime.source.BadInputException;

class SpecTestsTest {
  private static final String BANK = "../examples/paper/bank-b.loo";

  @TempDir Path folder;

  private SpecTests in(Object path) {
    return SpecTests.in(path.toString())
        .steps(100_000)
        .corpus(folder.resolve("corpus").toString())
        .out(folder.resolve("out").toString());
  }

  /** Runs the tests in parallel, and gives what each of them threw, if anything. */
  private static Map<String, Optional<Throwable>> run(SpecTests tests, String... properties) {
    Properties overrides = new Properties();
    for (String property : properties) {
      String[] parts = property.split("=", 2);
      overrides.setProperty("necessity." + parts[0], parts[1]);
    }
    return tests.tests(overrides).toList().parallelStream()
        .collect(Collectors.toMap(DynamicTest::getDisplayName, SpecTestsTest::thrownBy));
  }

  private static Optional<Throwable> thrownBy(DynamicTest test) {
    return Optional.ofNullable(
        org.assertj.core.api.Assertions.catchThrowable(test.getExecutable()::execute));
  }

  private static Throwable failure(SpecTests tests, String... properties) {
    return run(tests, properties).values().iterator().next().orElseThrow();
  }

  @Test
  void eachSpecIsATestAndAFailureSaysHowToReplayIt() {
    Map<String, Optional<Throwable>> tests = run(in(BANK));

    assertThat(tests).hasSize(6);
    assertThat(tests.keySet().stream().filter(name -> tests.get(name).isPresent()))
        .containsExactlyInAnyOrder("BankB.RobustB", "BankB.RobustInside");
    Path finding = folder.resolve("out/BankB.RobustB");
    assertThat(tests.get("BankB.RobustB").orElseThrow())
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "6 statements", ".transfer(", "-Dnecessity.seed=1", ShellCommand.of("replay", finding));
    assertThat(FindingFolder.open(finding).spec()).isEqualTo("RobustB");
  }

  @Test
  void theSearchRepeatsExactly() {
    SpecTests tests = in(BANK).only("RobustB");

    List<String> messages =
        Stream.of("a", "b")
            .map(name -> failure(tests, "corpus=" + folder.resolve(name)).getMessage())
            .map(message -> message.replaceAll("[\\d.,]+ m?s\\b", ""))
            .toList();

    assertThat(messages.get(1)).isEqualTo(messages.get(0));
  }

  @Test
  void aSavedFindingFailsWithNoSearch() {
    SpecTests tests = in(BANK).only("RobustB");
    failure(tests);

    assertThat(failure(tests, "steps=0")).hasMessageContaining("6 statements");
  }

  @Test
  void aTimeMakesItACampaignThatSavesSeeds() {
    assertThat(failure(in(BANK).only("RobustB"), "time=8h", "seed=42", "steps="))
        .hasMessageContainingAll("6 statements", "seed 42");
    assertThat(new Corpus(folder.resolve("corpus")).read().entries())
        .anyMatch(entry -> !entry.label().isFinding());
  }

  @Test
  void aVacuousSpecFailsAndSaysWhy() {
    assertThat(failure(in("../examples/semantics/vacuous.loo")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("StaysShut is vacuous", "never put to the test");
  }

  @Test
  void aBadModuleIsAnErrorAndTheOthersStillRun() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.loo"), "module Bad\nclass {");
    Files.writeString(
        folder.resolve("good.loo"), "module Good class C {} spec S(c: C) always true");

    Map<String, Optional<Throwable>> tests = run(in(folder));

    assertThat(tests).hasSize(2).containsEntry("Good.S", Optional.empty());
    assertThat(tests.get("load " + bad).orElseThrow())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("bad.loo:2:7");
  }

  @Test
  void nothingToTestIsNeverAPass() throws IOException {
    assertThat(failure(in(folder))).hasMessageContaining("no module in this folder");
    assertThat(failure(in("missing.loo"))).hasMessageContaining("no such file");
    Path bare = Files.writeString(folder.resolve("bare.loo"), "module Bare");
    assertThatThrownBy(() -> run(in(bare))).hasMessageContaining("no spec to test");
    assertThatThrownBy(() -> run(in(BANK).only("RobustA", "Typo"))).hasMessageContaining("`Typo`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"time=soon", "time=0s", "steps=-1", "steps=many", "seed=x", "workers=0"})
  void aBadPropertyIsNamed(String property) {
    assertThatThrownBy(() -> run(in(BANK), property))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("necessity." + property.substring(0, property.indexOf('=')));
  }

  @Test
  void aFindingThatCannotBeWrittenIsStillShown() throws IOException {
    Files.writeString(folder.resolve("out"), "in the way");

    assertThat(failure(in(BANK).only("RobustB")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(".transfer(", "cannot write");
  }

  @Test
  void javaClassesComeFromTheTestsClassPath() throws IOException {
    String source =
        "module Lamps import %s spec Dark(l: Lamp) always !l.lit"
            .formatted(Lamp.class.getCanonicalName());

    assertThat(failure(in(Files.writeString(folder.resolve("lamp.loo"), source))))
        .hasMessageContaining(".press(12)");
    FindingFolder finding = FindingFolder.open(folder.resolve("out/Lamps.Dark"));
    assertThat(finding.classpath()).map(Path::toString).noneMatch(jar -> jar.contains("jqwik-api"));
    assertThat(Subjects.of(finding.module(), finding.classpath()).catalog().operations())
        .isNotEmpty();
  }
}
