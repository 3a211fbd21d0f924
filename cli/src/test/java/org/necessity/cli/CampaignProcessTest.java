package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.corpus.Contents;
import org.necessity.corpus.Corpus;

/** Campaigns that are interrupted, killed, run side by side, or kept from writing. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CampaignProcessTest {
  private static final String BANK = "../examples/paper/bank-b.loo";
  private static final Pattern ANNOUNCED =
      Pattern.compile("^(?:found|shrunk|replayed) BankB\\.(\\w+):", Pattern.MULTILINE);

  /** A job that a script puts in the background would pass on that it ignores SIGINT. */
  private static final List<String> HEEDS_SIGINT = List.of("env", "--default-signal=INT");

  @TempDir Path folder;
  private String corpusName = "corpus";

  private Path corpus() {
    return folder.resolve(corpusName);
  }

  private LooProcess campaign(List<String> prefix, String budget, Object... more)
      throws IOException {
    Object[] common = {"campaign", BANK, budget, "--workers=2", "--corpus", corpus()};
    return new LooProcess(prefix, ArrayUtils.addAll(common, more));
  }

  private static List<String> violated(Run run) {
    List<String> specs = new ArrayList<>();
    for (JsonNode result : run.json().get("results")) {
      if (result.get("verdict").asText().equals("violated")) {
        specs.add(result.get("spec").asText());
      }
    }
    return specs;
  }

  private List<String> savedViolations() {
    Run check = Run.loo("check", BANK, "--corpus", corpus(), "--steps=1", "--format=json");
    assertThat(check.err()).isEmpty();
    return violated(check);
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void aSignalEndsItWithItsSummary(String signal) throws Exception {
    Path out = folder.resolve("out");
    try (LooProcess loo = campaign(HEEDS_SIGINT, "--time=8h", "--format=json", "--out", out)) {
      loo.await("found BankB.RobustB");
      loo.signal(signal);
      Run run = loo.finish();

      assertThat(run.status()).as(run.err()).isEqualTo(1);
      assertThat(run.json().at("/campaign/interrupted").asBoolean()).isTrue();
      assertThat(violated(run)).contains("RobustB");
      assertThat(out.resolve("summary.json")).hasContent(run.out());
    }
  }

  /** {@code -Dnecessity.kills=200} makes this a long test. */
  @Test
  void nothingAnnouncedIsLostToSigkill() throws Exception {
    List<Map.Entry<String, Integer>> moments =
        List.of(
            Map.entry("searching", 300),
            Map.entry("found", 1),
            Map.entry("found", 100),
            Map.entry("searching", 1500),
            Map.entry("campaign", 50),
            Map.entry("shrunk", 1000));
    SplittableRandom random = new SplittableRandom(1);
    int announcements = 0;
    for (int kill = 0; kill < Integer.getInteger("necessity.kills", moments.size()); kill++) {
      Map.Entry<String, Integer> moment = moments.get(kill % moments.size());
      if (!moment.getKey().equals("campaign")) {
        // Start afresh, but for the kill that comes while the last run's corpus is being loaded.
        corpusName = "corpus" + kill;
      }
      try (LooProcess loo = campaign(List.of(), "--time=8h", "--seed", kill)) {
        loo.await(moment.getKey());
        Thread.sleep(random.nextInt(moment.getValue()));
        loo.kill();
        List<String> announced =
            ANNOUNCED.matcher(loo.finish().err()).results().map(match -> match.group(1)).toList();

        assertThat(new Corpus(corpus()).read().problems()).isEmpty();
        assertThat(savedViolations()).containsAll(announced);
        announcements += announced.size();
      }
    }
    assertThat(announcements).isPositive();
  }

  @Test
  void twoCampaignsShareOneCorpus() throws Exception {
    try (LooProcess first = campaign(List.of(), "--steps=300000", "--shard=1/2", "--seed=1");
        LooProcess second = campaign(List.of(), "--steps=300000", "--shard=2/2", "--seed=1")) {
      for (Run run : List.of(first.finish(), second.finish())) {
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.err()).doesNotContain("warning", "NOT SAVED");
      }
    }
    assertThat(savedViolations()).containsExactly("RobustB", "RobustInside");
  }

  @Test
  void aReadOnlyCorpusIsNamedAndTheFindingStillPrinted() throws Exception {
    Files.createDirectory(
        corpus(),
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("r-xr-xr-x")));
    // Root may write anywhere, until it gives up that capability.
    boolean root = Files.isWritable(corpus());
    assumeTrue(!root || Files.isExecutable(Path.of("/usr/bin/setpriv")));
    List<String> prefix =
        root
            ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
            : List.of();

    assertUnsavedFindingIsPrinted(prefix, "permission denied");
  }

  @Test
  void aWriteThatTheSystemCutsShortLeavesNoEntry() throws Exception {
    assertUnsavedFindingIsPrinted(
        List.of("sh", "-c", "ulimit -f 0; LC_ALL=C exec \"$@\"", "sh"), "File too large");

    assertThat(new Corpus(corpus()).read()).isEqualTo(new Contents(List.of(), List.of()));
  }

  private void assertUnsavedFindingIsPrinted(List<String> prefix, String reason) throws Exception {
    try (LooProcess loo = campaign(prefix, "--time=8h", "--spec=RobustB")) {
      Run run = loo.finish();

      assertThat(run.status()).as(run.err()).isEqualTo(1);
      assertThat(run.err())
          .containsPattern(
              Pattern.quote(corpus().toString()) + "\\S+\\.loo: cannot write: " + reason)
          .contains("NOT SAVED", ".transfer(");
      assertThat(run.out()).contains(".transfer(");
    }
  }
}
