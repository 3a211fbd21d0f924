package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Shelf;
import org.necessity.runtime.Loo;

class CampaignCommandTest {
  private static final String BANK = "../examples/paper/bank-b.loo";
  private static final String SAFE = "../examples/paper/safe.loo";

  @TempDir Path folder;

  private Run campaign(String corpus, Object... args) {
    Object[] common = {"campaign", "--seed=1", "--workers=1", "--corpus", folder.resolve(corpus)};
    return Run.loo(ArrayUtils.addAll(common, args));
  }

  @Test
  void writesItsSummaryAndReportsAndCountsABadModuleAsAnError() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.loo"), "module Bad class {");
    Path out = folder.resolve("out");

    Run run = campaign("corpus", BANK, bad, SAFE, "--steps=200000", "--out", out);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("bad.loo:1:18: error", "shrunk BankB.RobustB: 6 statements");
    assertThat(run.out()).contains("7 specs in 2 modules: 2 violated, 5 unrefuted");
    assertThat(out.resolve("junit.xml")).content().contains("failures=\"2\"", "errors=\"1\"");
    assertThat(out.resolve("summary.json")).content().contains("\"stepsPerSecond\"", "bad.loo");
    assertThat(out.resolve("index.html")).exists();
    assertThat(Run.loo("replay", out.resolve("BankB.RobustB")).status()).isEqualTo(1);
  }

  @Test
  void shardsMergeIntoACorpusThatCanBeListedAndMinimized() {
    Run first = campaign("one", BANK, SAFE, "--steps=200000", "--shard=1/2", "--format=json");
    Run second = campaign("two", BANK, SAFE, "--steps=50000", "--shard=2/2", "--format=json");
    assertThat(first.json().findValuesAsText("module")).containsOnly("BankB");
    assertThat(second.json().findValuesAsText("module")).containsOnly("Safe");
    assertThat(second.status()).isZero();
    Path all = folder.resolve("deeper/all");

    Run merge = Run.loo("corpus", "merge", all, folder.resolve("one"), folder.resolve("two"));

    assertThat(merge.out()).contains("one: added 2 findings", "two: added 0 findings");
    assertThat(Run.loo("corpus", "minimize", all).out())
        .contains("module BankB: kept", "module Safe: kept");
    assertThat(Run.loo("corpus", "list", all).out())
        .contains("module BankB: 2 findings", "finding RobustInside", "module Safe: 0 findings")
        .doesNotContain("stale", "not checked");
  }

  @Test
  void listNamesStaleAndDamagedEntries() throws Exception {
    Shelf shelf = new Corpus(folder).shelf(Loo.load(Path.of(BANK)));
    Path stale = shelf.saveSeed("client main { a := new Vault() }").entry().file();
    Path cut = Files.writeString(stale.resolveSibling("cut.loo"), "// necessity-corpus {");

    Run run = Run.loo("corpus", "list", folder, "--format=json");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cut + ": error: truncated");
    JsonNode item = run.json().at("/results/0");
    assertThat(item.get("state").asText()).isEqualTo("stale");
    assertThat(item.get("reason").asText()).contains("Vault");
  }

  @ParameterizedTest
  @CsvSource({
    "--format=text, add --time",
    "--time=1s --steps=1, --steps",
    "--time=1s --shard=0/2, write I/N",
    "--time=1s --spec=Typo, no spec `Typo`",
  })
  void misuseIsRefusedBeforeAnySearch(String args, String message) {
    Run run = campaign("corpus", (Object[]) (BANK + " " + args).split(" ", -1));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMissingCorpusOrAFileInItsPlaceIsRefused() throws IOException {
    Files.writeString(folder.resolve("file"), "");

    assertThat(campaign("file", BANK, "--time=8h").err()).contains("file: error: this is a file");
    assertThat(Run.loo("corpus", "list", folder.resolve("typo")).err()).contains("no such corpus");
    assertThat(Run.loo("corpus", "merge", folder, folder.resolve("typo")).status()).isEqualTo(2);
  }
}
