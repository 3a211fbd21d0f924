package org.necessity.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample is as the first release wrote it. Never regenerate it: add one for a new format. */
class FormatOneTest {
  private static final Path SAMPLE = Path.of("src/test/resources/format-1");

  @Test
  void everyKindOfEntryStillOpens() {
    Shelf shelf = new Corpus(SAMPLE).shelf("Tür'", "");

    assertThat(shelf.findings().entries())
        .map(Entry::label)
        .containsExactlyInAnyOrder(
            new Label("Tür'", "../door.loo", "Shut", false),
            new Label("Tür'", "../door.loo", "Shut", true));
    assertThat(shelf.seeds(() -> false).entries())
        .map(Entry::text)
        .containsExactly("client\n\nmain {\n  door := new Door()\n}\n");
  }

  @Test
  void theSameEntriesGetTheSameNames(@TempDir Path copy) {
    List<Entry> copied = new Corpus(copy).merge(new Corpus(SAMPLE)).entries();

    assertThat(copied).hasSize(3);
    for (Entry entry : copied) {
      assertThat(SAMPLE.resolve(copy.relativize(entry.file())))
          .hasSameTextualContentAs(entry.file());
    }
  }
}
