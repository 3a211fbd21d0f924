package org.necessity.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusTest {
  @TempDir Path folder;

  static String client(int number) {
    return "client\n\nmain {\n  x := " + number + "\n}\n";
  }

  private Corpus corpus() {
    return new Corpus(folder.resolve("corpus"));
  }

  private Shelf bank() {
    return corpus().shelf("Bank", "");
  }

  private String moduleFile(String name) throws IOException {
    return Files.writeString(folder.resolve(name), "module Bank").toString();
  }

  @Test
  void readsBackWhatItSavedAndSavesNothingTwice() throws Exception {
    assertThat(bank().saveFinding("Robust", client(1), false).isNew()).isTrue();
    assertThat(bank().saveFinding("Robust", client(1), false).isNew()).isFalse();
    bank().saveSeed(client(2));

    assertThat(bank().findings().entries())
        .singleElement()
        .satisfies(entry -> assertThat(entry.text()).isEqualTo(client(1)))
        .satisfies(entry -> assertThat(entry.label().spec()).isEqualTo("Robust"));
    assertThat(bank().seeds(() -> false).entries()).map(Entry::text).containsExactly(client(2));
  }

  @Test
  void readingAMissingCorpusMakesNothing() {
    assertThat(corpus().read()).isEqualTo(new Contents(List.of(), List.of()));
    assertThat(folder.resolve("corpus")).doesNotExist();
  }

  @Test
  void awkwardNamesStayApartOnAFileSystemThatIgnoresCase() throws Exception {
    List<String> names =
        List.of("Bank", "bank", "Bänk", "Bank'", "AUX", "銀行", "../up", "a\"\n*/", "x".repeat(999));
    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
      Path root = windows.getPath("C:\\corpus");
      Corpus corpus = new Corpus(root);
      for (String name : names) {
        Path file = corpus.shelf(name, "").saveFinding(name, client(1), false).entry().file();
        assertThat(root.relativize(file).toString())
            .matches("[a-z0-9_-]{8,49}\\\\findings\\\\[a-z0-9_-]{16,57}\\.loo");
      }
      for (String name : names) {
        assertThat(corpus.shelf(name, "").findings().entries())
            .map(Entry::label)
            .containsExactly(new Label(name, "", name, false));
      }
    }
  }

  @Test
  void aModuleRemovesNeitherFindingsNorTheSeedsOfANamesake() throws Exception {
    Shelf first = corpus().shelf("Bank", moduleFile("first.loo"));
    Shelf second = corpus().shelf("Bank", moduleFile("second.loo"));
    Entry seed = first.saveSeed(client(1)).entry();

    assertThat(first.remove(first.saveFinding("S", client(2), false).entry())).isFalse();
    assertThat(first.remove(first.saveFinding("S", client(3), true).entry())).isTrue();
    assertThat(second.remove(seed)).isFalse();
    assertThat(first.remove(seed)).isTrue();
  }

  @Test
  void aMovedModuleKeepsItsEntries() throws Exception {
    Entry seed = corpus().shelf("Bank", moduleFile("old.loo")).saveSeed(client(1)).entry();
    Files.move(folder.resolve("old.loo"), folder.resolve("new.loo"));

    assertThat(corpus().shelf("Bank", folder.resolve("new.loo").toString()).owns(seed)).isTrue();
  }

  @Test
  void savingRepairsATruncatedCopyButKeepsAnEditedOne() throws Exception {
    Path file = bank().saveFinding("S", client(1), false).entry().file();
    String whole = Files.readString(file);
    Files.writeString(file, whole.substring(0, 100));
    bank().saveFinding("S", client(1), false);
    assertThat(file).hasContent(whole);

    Files.writeString(file, whole.replace("x := 1", "x := 2"));
    bank().saveFinding("S", client(1), false);
    assertThat(bank().findings().entries())
        .map(Entry::text)
        .containsExactlyInAnyOrder(client(1), client(2));
  }

  @Test
  void aFullDiskNamesTheFileAndLosesNothing() throws Exception {
    Configuration tiny = Configuration.unix().toBuilder().setBlockSize(256).setMaxSize(512).build();
    try (FileSystem disk = Jimfs.newFileSystem(tiny)) {
      Shelf shelf = new Corpus(disk.getPath("/corpus")).shelf("Bank", moduleFile("bank.loo"));
      Entry first = shelf.saveFinding("S", client(1), false).entry();

      assertThatThrownBy(() -> shelf.saveFinding("S", client(2).repeat(20), false))
          .isInstanceOf(CorpusException.class)
          .hasMessageMatching("/corpus/bank-.*/findings/s-.*\\.loo: cannot write: .*disk space");
      try (Stream<Path> files = Files.list(first.file().getParent())) {
        assertThat(files).containsExactly(first.file());
      }
    }
  }

  @Test
  void aFileInPlaceOfTheCorpusIsNamed() throws Exception {
    Files.writeString(folder.resolve("corpus"), "notes");

    assertThatThrownBy(() -> bank().saveSeed(client(1)))
        .hasMessageContaining(folder.resolve("corpus").toString());
    assertThat(corpus().read().problems()).hasSize(1);
  }

  @Test
  void draftsOfKilledWritersAreIgnoredAndSweptOnceOld() throws Exception {
    Path seed = bank().saveSeed(client(1)).entry().file();
    Path recent = Files.writeString(seed.resolveSibling(".necessity-1.tmp"), "// nec");
    Path old = Files.writeString(seed.resolveSibling(".necessity-2.tmp"), "// nec");
    Files.setLastModifiedTime(old, FileTime.fromMillis(0));

    assertThat(corpus().read().problems()).isEmpty();
    bank().sweep();
    assertThat(old).doesNotExist();
    assertThat(recent).exists();
    assertThat(seed).exists();
  }

  @Test
  void mergeCopiesWhatIsNewAndKeepsTrackOfTheModule() throws Exception {
    String module = moduleFile("bank.loo");
    Corpus shard = new Corpus(folder.resolve("shards/1"));
    shard.shelf("Bank", module).saveSeed(client(1));
    shard.shelf("Bank", module).saveFinding("S", client(2), false);
    corpus().shelf("Bank", module).saveSeed(client(1));

    assertThat(corpus().merge(shard).entries())
        .map(Entry::label)
        .containsExactly(new Label("Bank", "../bank.loo", "S", false));
    assertThat(corpus().merge(shard).entries()).isEmpty();
    assertThat(shard.read().entries()).hasSize(2);
  }

  @Test
  void readersSeeOnlyWholeEntriesWhileOthersWriteAndRemove() {
    List<Problem> problems =
        IntStream.range(0, 400)
            .parallel()
            .mapToObj(this::churn)
            .flatMap(contents -> contents.problems().stream())
            .toList();

    assertThat(problems).isEmpty();
  }

  private Contents churn(int turn) {
    try {
      bank().remove(bank().saveSeed(client(turn % 3).repeat(500)).entry());
      return corpus().read();
    } catch (CorpusException failure) {
      throw new AssertionError(failure);
    }
  }
}
