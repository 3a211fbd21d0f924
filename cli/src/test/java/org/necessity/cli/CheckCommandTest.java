package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  private static final String BAD_BANK = "../examples/paper/bank-b.loo";
  private static final String VACUOUS =
      "module V class C { field n: int } spec Idle(c: C) from c.n == 1 to c.n == 2 onlyIf false";
  private static final String VIOLATED =
      "module W class C { field n: int method m() { this.n := 1 } } spec Zero(c: C) always c.n == 0";

  @TempDir Path folder;

  @Test
  void showsTheAttackWithItsMarksAndBindings() {
    Run run = check(BAD_BANK, "--spec", "RobustB");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("seed 7", "violated   RobustB", "client of 6 statements", "bal = 0")
        .containsPattern("// \\(1\\) after this, `from` holds, and `onlyIf` does not")
        .containsPattern("\\.transfer\\(.*// \\(2\\) after this, `to` holds")
        .doesNotContain("RobustA", "\033");
  }

  @Test
  void theJsonHoldsAClientThatReplays() throws IOException {
    JsonNode json = check(BAD_BANK, "--spec", "RobustB", "--format", "json").json();
    JsonNode result = json.at("/results/0");
    assertThat(Stream.of("/format", "/seed").map(at -> json.at(at).asText()))
        .containsExactly("1", "7");
    assertThat(
            Stream.of("module", "spec", "verdict", "size").map(name -> result.get(name).asText()))
        .containsExactly("BankB", "RobustB", "violated", "6");
    assertThat(result.get("steps").asLong()).isPositive();
    assertThat(Run.loo("replay", BAD_BANK, write("c.loo", result.get("client").asText())).status())
        .isEqualTo(1);
  }

  @Test
  void aSeedAndAStepBudgetRepeatTheRun() {
    String first = check(BAD_BANK, "--format", "json").out().replaceAll("\"millis\".*", "");
    assertThat(check(BAD_BANK, "--format", "json").out().replaceAll("\"millis\".*", ""))
        .isEqualTo(first);
  }

  @Test
  void saysHowHardAnUnrefutedSpecWasTried() throws IOException {
    Path module =
        write(
            "m.loo",
            """
            module M
            class C {
              field n: int
              method up() { this.n += 1 }
              method never() { require false }
              method spin() { while true { } }
              method dead() {
                if this.n < 0 {
                  this.n := 5
                }
              }
            }
            spec Rises(c: C, k: int) from c.n == k next c.n > k onlyIf calls(_, c.up())
            """);
    Path out = folder.resolve("out");
    Run run = Run.loo("check", module, "--seed", 1, "--steps", 1000, "--out", out);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsPattern(
            "unrefuted  Rises  `from` held in [\\d,]+ states, and `next` was seen to follow")
        .containsPattern("Always stuck: .*C\\.never")
        .containsPattern("ran out of fuel: C\\.spin")
        .contains("Lines never reached: " + module + ":9");
    assertThat(out.resolve("lcov.info"))
        .content()
        .contains("SF:" + module + "\n", "DA:4,1\n", "DA:9,0\n");
    assertThat(out.resolve("index.html")).content().containsOnlyOnce("<li class=\"unreached\">");
  }

  @Test
  void theGravestStatusWinsAndABadModuleStopsNoOther() throws IOException {
    write("vacuous.loo", VACUOUS);
    Run vacuous = check(folder);
    assertThat(vacuous.status()).isEqualTo(3);
    assertThat(vacuous.out())
        .contains("vacuous    Idle  never put to the test: no state met `from c.n == 1`\n");
    write("violated.loo", VIOLATED);
    assertThat(check(folder).status()).isEqualTo(1);
    write("broken.loo", "module B\nclass {");
    Run run = check(folder, "--format", "json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("broken.loo:2:");
    assertThat(run.json().findValuesAsText("verdict")).containsExactly("vacuous", "violated");
    assertThat(run.json().at("/errors/0/line").asInt()).isEqualTo(2);
  }

  @Test
  void aVacuousSpecNamesTheClassThatWasNeverMade() throws IOException {
    Run run =
        check(
            write(
                "m.loo",
                "module M class C {} class D { internal constructor() {} } spec S(c: C, d: D) always c != null"));
    assertThat(run.out()).contains("never put to the test: no D was ever made");
  }

  @Test
  void aFolderYieldsEachModuleOnceAndNothingElse() throws IOException {
    Path module = write("deep er/w.loo", VIOLATED);
    Path client = write("client.loo", "client main {}");
    assertThat(check(client).status()).isEqualTo(2);
    write("fragment.loo", "class D {}");
    write(".git/copy.loo", VIOLATED);
    write("pom.xml", "");
    write("target/copy.loo", VIOLATED);
    Files.createSymbolicLink(folder.resolve("loop"), folder);
    check(module, "--out", folder.resolve("findings"));
    Run run = check(folder, module, client, "--format", "json");
    assertThat(run.err()).isEmpty();
    assertThat(run.json().get("results")).hasSize(1);
  }

  @Test
  void aSpecNeedsToBeInOnlyOneModule() throws IOException {
    write("v.loo", VACUOUS);
    write("w.loo", VIOLATED);
    assertThat(check(folder, "--spec", "Zero").out()).contains("1 spec: 1 violated.");
  }

  @Test
  void aModuleWithNoSpecIsNotAPass() throws IOException {
    Run run = check(write("m.loo", "module M class C {}"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("no spec to check");
  }

  @Test
  void sarifPointsAtTheSpec() throws IOException {
    write("a b.loo", VIOLATED.replace(" spec", "\n\nspec"));
    check(folder, "--out", folder.resolve("out"));
    JsonNode alert =
        new Run(0, Files.readString(folder.resolve("out/results.sarif")), "")
            .json()
            .at("/runs/0/results/0");
    assertThat(alert.get("ruleId").asText()).isEqualTo("violated-spec");
    assertThat(alert.findValue("uri").asText()).endsWith("/a%20b.loo");
    assertThat(alert.findValue("startLine").asInt()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--spec Robust | the specs are RobustA, RobustB",
        "--time 10 | not a time such as",
        "--time 1s --steps 5 | give one of the two",
        "--steps -1 | is negative",
        "--seed 1e3 | not a whole number",
        "--out= | the path is empty",
        "--workers 0 | not between 1 and",
        "--format xml | --format",
        "--sed 1 | did you mean `--seed`",
        "--classpath gone.jar | gone.jar: error",
        "--out pom.xml | where a folder is needed",
        "--spec RobustB gone.loo | gone.loo: error: there is no such file",
        "--spec RobustB src/assembly | no module in this folder"
      })
  void refusesBadUsage(String options, String reason) {
    Run run = Run.loo((Object[]) ("check " + BAD_BANK + " " + options).split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(reason).doesNotContain("Exception");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static Run check(Object... args) {
    return Run.loo(
        Stream.concat(Stream.of("check", "--seed", 7, "--steps", 100_000), Stream.of(args))
            .toArray());
  }
}
