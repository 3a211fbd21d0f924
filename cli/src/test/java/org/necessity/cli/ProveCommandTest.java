package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProveCommandTest {
  private static final String COUNTER =
      """
      module Counting
      class Counter {
        field n: int
        method up() { this.n += 1 }
      }
      """;
  private static final String TRUE = "spec Natural(c: Counter) always c.n >= 0\n";
  private static final String FALSE = "spec Small(c: Counter) always c.n < 3\n";

  @TempDir Path folder;

  private Path module(String declarations) throws IOException {
    return Files.writeString(folder.resolve("counter.loo"), COUNTER + declarations);
  }

  @Test
  void aProvedSpecExitsWithZero() throws IOException {
    Run run = Run.loo("prove", module(TRUE + "proof Natural by Induction"));
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("proved    Natural", "1 spec: 1 proved");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aSpecWithNoProofIsInconclusiveUntilOneIsFound() throws IOException {
    Path file = module(TRUE);
    assertThat(Run.loo("prove", file).status()).isEqualTo(3);
    Run auto = Run.loo("prove", file, "--auto");
    assertThat(auto.status()).isZero();
    assertThat(auto.out()).contains("proof Natural by Induction");
  }

  @Test
  void aRejectionOutranksAnUnknownAndShowsItsCause() throws IOException {
    Run run =
        Run.loo(
            "prove",
            module(
                TRUE
                    + FALSE
                    + "proof Small by Low\nlemma Low(c: Counter) always c.n < 3 by Induction"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("rejected  lemma Low", "counter.loo:9:41", "it fails for `Counter.up`")
        .contains("rejected  Small: it rests on Low", "unknown   Natural");
  }

  @Test
  void jsonHasAResultForEachSpec() throws IOException {
    Run run = Run.loo("prove", module(TRUE + FALSE + "by Induction"), "--auto", "--format", "json");
    JsonNode results = run.json().get("results");
    assertThat(run.json().get("format").asInt()).isEqualTo(1);
    assertThat(results.findValuesAsText("module")).containsOnly("Counting");
    assertThat(results.findValuesAsText("spec")).containsExactly("Natural", "Small");
    assertThat(results.findValuesAsText("verdict")).containsExactly("proved", "rejected");
    assertThat(results.get(0).get("proof").asText()).isEqualTo("proof Natural by Induction");
    assertThat(results.get(1).at("/failure/line").asInt()).isEqualTo(8);
  }

  @Test
  void onlyTheChosenSpecCounts() throws IOException {
    Path file = module(TRUE + FALSE + "by Induction");
    assertThat(Run.loo("prove", file, "--auto", "--spec", "Natural").status()).isZero();
    assertThat(Run.loo("prove", file, "--spec", "Nature").status()).isEqualTo(2);
  }

  @Test
  void lemmasAreCheckedWithoutASpec() throws IOException {
    Run run = Run.loo("prove", module("lemma No always false by Valid"), "--format", "json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().at("/lemmas/0/verdict").asText()).isEqualTo("rejected");
  }

  @Test
  void badInputIsExplained() throws IOException {
    Run run = Run.loo("prove", module(TRUE + "proof Natrual by Induction"), "--format", "json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("counter.loo:7:1", "did you mean `Natural`?");
    assertThat(run.json().get("errors")).hasSize(1);
  }
}
