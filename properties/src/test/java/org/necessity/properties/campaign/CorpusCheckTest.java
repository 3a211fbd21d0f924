package org.necessity.properties.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;
import org.necessity.corpus.Problem;
import org.necessity.corpus.Shelf;

class CorpusCheckTest {
  @TempDir Path folder;
  private final Door door = new Door();
  private Corpus corpus;
  private Entry shut;

  @BeforeEach
  void saveAFinding() throws Exception {
    corpus = new Corpus(folder);
    shut = Door.shelf(corpus).saveFinding("Shut", Door.client("d.unlock(4711)"), false).entry();
  }

  @Test
  void whatOneCheckFindsTheNextReplaysWithoutASearch() {
    door.check(Door.SOURCE, 100_000, corpus);
    List<Entry> saved = corpus.read().entries();

    assertThat(Door.verdicts(door.check(Door.SOURCE, 0, corpus)))
        .startsWith("Shut violated 2", "Quiet violated 4");
    assertThat(corpus.read().entries()).isEqualTo(saved);
  }

  @Test
  void aFindingSurvivesEditsToTheModuleAndARenamedSpec() {
    String edited =
        Door.SOURCE
            .replace("  method knock", "  method paint(shade: int) {}\n  method knock")
            .replace("code == 4711", "code - 11 == 4700")
            .replace("spec Shut", "spec Closed");

    assertThat(Door.verdicts(door.check(edited, 1, corpus))).contains("Closed violated 2");
    assertThat(Door.verdicts(door.campaign(edited, Door.steps(1), corpus)))
        .contains("Closed violated 2");
    assertThat(door.warnings).isEmpty();
  }

  @Test
  void aFindingThatWasFixedIsKeptButNotReported() {
    String fixed = Door.SOURCE.replace("this.open := true", "this.open := false");

    assertThat(Door.verdicts(door.check(fixed, 1_000, corpus))).contains("Shut unrefuted");
    assertThat(shut.file()).exists();
  }

  @Test
  void staleEntriesAreNamedAndKept() throws Exception {
    for (int code = 0; code < 20; code++) {
      Door.shelf(corpus).saveSeed(Door.client("d.unlock(" + code + ")"));
    }

    door.check(Door.SOURCE.replace("unlock", "release"), 1, corpus);

    assertThat(door.warnings).hasSize(7);
    assertThat(door.warnings.get(0).message())
        .contains(shut.file().toString(), "stale", "line 5", "unlock");
    assertThat(door.warnings.get(6).reason()).contains("more seeds are stale");
    assertThat(corpus.read().entries()).hasSize(21);
  }

  @Test
  void damagedEntriesAreNamedAndTheRestStillReplay() throws Exception {
    String whole = Files.readString(shut.file());
    Path cut = Files.writeString(shut.file().resolveSibling("cut.loo"), whole.substring(0, 120));
    Path newer =
        Files.writeString(
            shut.file().resolveSibling("newer.loo"), whole.replace("\"format\":1", "\"format\":2"));

    assertThat(Door.verdicts(door.check(Door.SOURCE, 1, corpus))).contains("Shut violated 2");
    assertThat(door.warnings).extracting(Problem::file).containsExactly(cut, newer);
  }

  @Test
  void noEditToAnEntrysClientIsAFault() throws Exception {
    List<String> pieces =
        List.of(
            "",
            "d",
            "null",
            "(",
            "}",
            "-",
            "9999999999999999999",
            "new Door()",
            "while true {}",
            "class A { method m() { this.m() } }",
            "keep d",
            ":=",
            "\n",
            "this",
            "d.knock()",
            "0");
    SplittableRandom random = new SplittableRandom(1);
    Shelf shelf = Door.shelf(corpus);
    for (int trial = 0; trial < 400; trial++) {
      List<String> words =
          new ArrayList<>(
              List.of(
                  "client",
                  "main",
                  "{",
                  "d",
                  ":=",
                  "new Door()",
                  "d.knock()",
                  "d.unlock(",
                  "7",
                  ")",
                  "}"));
      for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
        int at = random.nextInt(words.size());
        words.set(
            at,
            (random.nextBoolean() ? words.get(at) + " " : "")
                + pieces.get(random.nextInt(pieces.size())));
      }
      if (trial % 4 == 0) {
        shelf.saveFinding("Sane", String.join(" ", words), false);
      } else {
        shelf.saveSeed(String.join(" ", words));
      }
    }

    assertThat(Door.verdicts(door.campaign(Door.SOURCE, Door.steps(20_000), corpus)))
        .contains("Shut violated 2", "Sane unrefuted");
    Target target = Door.target(Door.SOURCE);
    assertThat(Inventory.of(corpus, corpus.read(), List.of(target.subject())).items())
        .extracting(Inventory.Item::state)
        .contains(Inventory.State.CURRENT, Inventory.State.STALE);
  }
}
