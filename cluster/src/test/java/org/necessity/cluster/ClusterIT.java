package org.necessity.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.necessity.corpus.Contents;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;

/** The packaged job under {@code spark-submit}, with executors that are processes of their own. */
class ClusterIT {
  private static final String LOO = "../cli/target/loo/bin/loo";
  private static final String TWO_EXECUTORS = "local-cluster[2,1,512]";
  private static final String BANK = "../examples/paper/bank-b.loo";

  @TempDir Path folder;

  private Launched submit(String master, Object... args) throws IOException {
    Object[] common = {
      "src/test/bin/spark-submit",
      "--master",
      master,
      "--conf",
      "spark.scheduler.minRegisteredResourcesRatio=1",
      "--conf",
      "spark.cores.max=2",
      "--conf",
      "spark.scheduler.maxRegisteredResourcesWaitingTime=5min",
      "target/loo-cluster.jar",
      "--seed=1",
      "--format=json",
      "--corpus",
      folder.resolve("corpus")
    };
    return new Launched(folder, ArrayUtils.addAll(common, args));
  }

  private static List<String> violated(Launched job) throws IOException {
    List<String> specs = new ArrayList<>();
    for (JsonNode result : new ObjectMapper().readTree(job.out()).get("results")) {
      if (result.get("verdict").asText().equals("violated")) {
        specs.add(result.get("module").asText() + "." + result.get("spec").asText());
      }
    }
    return specs;
  }

  private List<Entry> savedFindings() {
    Contents contents = new Corpus(folder.resolve("corpus")).read();
    assertThat(contents.problems()).isEmpty();
    return contents.entries().stream().filter(entry -> entry.label().isFinding()).toList();
  }

  private static String name(Entry finding) {
    return finding.label().module() + "." + finding.label().spec();
  }

  private static void killOnceBusy(ProcessHandle executor) throws InterruptedException {
    Supplier<Duration> used = () -> executor.info().totalCpuDuration().orElseThrow();
    Duration enough = used.get().plusMillis(300);
    while (used.get().compareTo(enough) < 0) {
      Thread.sleep(10);
    }
    executor.destroyForcibly();
  }

  private Path javaBank() {
    Path classes = folder.resolve("classes");
    String from = "../examples/java/bank-bad/fixture/";
    String[] arguments = {"-d", classes.toString(), from + "Account.java", from + "Password.java"};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return classes;
  }

  @Test
  void findsTheAttacksThoughAnExecutorIsKilledInMidRound() throws Exception {
    List<String> attacks =
        List.of(
            "BankB.RobustB",
            "Dao.NoProfit",
            "Vault.Shut",
            "BankBad.Robust",
            "ThievingConstructor.NeverFalls");
    Path out = folder.resolve("out");
    try (Launched job =
        submit(
            TWO_EXECUTORS,
            BANK,
            "../examples/paper/dao.loo",
            "../examples/search/vault.loo",
            "../examples/java/bank-bad/bank-bad.loo",
            // It falls in the first steps, so there is a saved finding to lose.
            "../examples/semantics/thieving-constructor.loo",
            "--classpath=" + javaBank(),
            "--spec=RobustA,RobustB,NoProfit,Shut,Robust,NeverFalls",
            "--steps=10000000",
            "--round=5s",
            "--out=" + out)) {
      job.await("(?s)\\nshrunk .*\\nround \\d+: ");
      List<Entry> savedBefore = savedFindings();
      assertThat(job.executors()).hasSize(2);
      killOnceBusy(job.executors().get(0));

      assertThat(job.status()).as(job.err()).isEqualTo(1);
      assertThat(job.err()).contains("Lost task");
      assertThat(violated(job)).isEqualTo(attacks);
      assertThat(savedFindings()).containsAll(savedBefore);
      assertThat(savedFindings()).map(ClusterIT::name).containsExactlyInAnyOrderElementsOf(attacks);
      assertThat(out.resolve("summary.json")).hasContent(job.out());
      assertThat(out.resolve("junit.xml")).content().contains("RobustA", "NoProfit is violated");
    }
    for (String attack : attacks) {
      try (Launched replay =
          new Launched(folder, LOO, "replay", out.resolve(attack), "--format=json")) {
        assertThat(replay.status()).as(replay.err()).isEqualTo(1);
        assertThat(violated(replay)).containsExactly(attack);
      }
    }
  }

  @Test
  void aRestartedDriverResumesFromTheCorpus() throws Exception {
    String specs = "--spec=RobustA,RobustB";
    try (Launched killed = submit("local[2]", BANK, specs, "--time=8h", "--round=5s")) {
      killed.await("(?s)\\nshrunk .*\\nround \\d+ saved");
    }
    List<Entry> saved = savedFindings();

    try (Launched again = submit("local[2]", BANK, specs, "--steps=1000")) {
      assertThat(again.status()).as(again.err()).isEqualTo(1);
      assertThat(again.err())
          .contains("replayed BankB.RobustB", "for 1 standing spec")
          .doesNotContain("shrunk");
      assertThat(savedFindings()).hasSize(1).isEqualTo(saved);
    }
  }

  @Test
  void aBadModuleIsRefusedBeforeAnyTask() throws Exception {
    Path bad =
        Files.writeString(folder.resolve("bad.loo"), "module Bad\nclass C { field f: Nope }");

    try (Launched job = submit(TWO_EXECUTORS, BANK, bad, "--time=8h");
        Launched check = new Launched(folder, LOO, "check", bad)) {
      assertThat(job.status()).isEqualTo(2);
      assertThat(check.status()).isEqualTo(2);
      assertThat(check.err()).contains("bad.loo:2:");
      assertThat(job.err()).contains(check.err()).doesNotContain("round 1");
      assertThat(folder.resolve("corpus")).doesNotExist();
    }
  }
}
