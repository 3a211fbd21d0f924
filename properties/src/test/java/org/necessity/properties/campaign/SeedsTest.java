package org.necessity.properties.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;
import org.necessity.corpus.Shelf;
import org.necessity.properties.search.Explorer;
import org.necessity.properties.search.Explorers;

class SeedsTest {
  @TempDir Path folder;
  private final Door door = new Door();
  private final Subject subject = Door.target(Door.SOURCE).subject();

  private int coverage(Corpus corpus) {
    Explorer judge = Explorers.start(subject, 5);
    SavedClients saved = new SavedClients(subject, corpus, problem -> {});
    saved.seeds(() -> false).forEach(seed -> saved.client(seed).ifPresent(judge::absorb));
    return judge.effort().features();
  }

  @Test
  void minimizingKeepsCoverageFindingsAndStaleSeeds() throws Exception {
    Corpus corpus = new Corpus(folder);
    Shelf shelf = Door.shelf(corpus);
    for (int code = 0; code < 100; code++) {
      shelf.saveSeed(Door.client("d.unlock(" + code * 100 + ")"));
    }
    Entry stale = shelf.saveSeed(Door.client("d.kick()")).entry();
    Entry finding = shelf.saveFinding("Shut", Door.client("d.unlock(1)"), false).entry();
    int before = coverage(corpus);

    Seeds.Pruned pruned = Seeds.minimize(subject, corpus, door::warning);

    assertThat(pruned.removed()).isGreaterThan(50).isEqualTo(100 - pruned.kept());
    assertThat(coverage(corpus)).isEqualTo(before);
    assertThat(corpus.read().entries()).contains(stale, finding).hasSize(pruned.kept() + 2);
    assertThat(Seeds.minimize(subject, corpus, door::warning))
        .isEqualTo(new Seeds.Pruned(pruned.kept(), 0, 1));
  }

  @Test
  void savingPrunesAtTheLimitAndKeepsTheSeedWithItsOwnBranch() {
    Corpus corpus = new Corpus(folder);
    Seeds seeds = new Seeds(subject, new SavedClients(subject, corpus, door::warning));
    Stream<String> many =
        IntStream.range(0, Seeds.MOST + 10)
            .mapToObj(code -> Door.client("d.unlock(" + -code + ")"));

    seeds.save(Stream.concat(Stream.of(Door.client("d.knock()")), many).iterator(), () -> false);

    assertThat(corpus.read().entries())
        .hasSizeLessThan(Seeds.AFTER_PRUNING)
        .anyMatch(entry -> entry.text().contains("knock"));
  }
}
