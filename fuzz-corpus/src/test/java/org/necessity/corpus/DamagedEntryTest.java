package org.necessity.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedEntryTest {
  @TempDir Path folder;
  private Path file;
  private String whole;

  @BeforeEach
  void saveTwoEntries() throws Exception {
    Shelf shelf = new Corpus(folder).shelf("Bank", "");
    shelf.saveFinding("Other", CorpusTest.client(1), false);
    file = shelf.saveFinding("Robust", CorpusTest.client(2), false).entry().file();
    whole = Files.readString(file);
  }

  private Contents readWith(byte[] content) throws IOException {
    Files.write(file, content);
    return new Corpus(folder).read();
  }

  private String complaintAbout(String content) throws IOException {
    Contents contents = readWith(content.getBytes(StandardCharsets.UTF_8));
    assertThat(contents.entries()).hasSize(1);
    assertThat(contents.problems()).map(Problem::file).containsExactly(file);
    return contents.problems().get(0).message();
  }

  @Test
  void everyTruncationIsNamed() throws IOException {
    for (int length = 0; length < whole.strip().length(); length++) {
      assertThat(complaintAbout(whole.substring(0, length))).startsWith(file + ": truncated");
    }
  }

  @Test
  void aNewerFormatIsNamedWhateverElseItChanged() throws IOException {
    assertThat(complaintAbout("// necessity-corpus {\"format\":2}\nanything"))
        .contains("format 2", "upgrade");
  }

  @Test
  void hugeAndDeepEntriesAreRefused() throws IOException {
    assertThat(complaintAbout(whole + " ".repeat(1 << 20))).contains("1 MiB");
    assertThat(complaintAbout("// necessity-corpus " + "[".repeat(100_000) + "\n"))
        .contains("damaged");
  }

  @Test
  void aFolderNamedLikeAnEntryIsNamed() throws IOException {
    Files.delete(file);
    Files.createDirectory(file);

    assertThat(new Corpus(folder).read().problems()).map(Problem::file).containsExactly(file);
  }

  @Test
  void windowsLineEndingsAndUnknownKeysChangeNothing() throws IOException {
    Contents before = new Corpus(folder).read();
    String edited = "\uFEFF" + whole.replace("\n", "\r\n").replace("{\"f", "{\"note\":[1],\"f");

    assertThat(readWith(edited.getBytes(StandardCharsets.UTF_8))).isEqualTo(before);
  }

  @Test
  void anyMutationGivesAnEntryOrAProblem() throws IOException {
    List<String> pieces =
        List.of(
            "", "\n", "\r", "\"", "{", "}", "null", "\\u0000", "\\ud800", "1e999", "// end", "é");
    SplittableRandom random = new SplittableRandom(1);
    Corpus corpus = new Corpus(folder);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(whole);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(12), pieces.get(random.nextInt(pieces.size())));
      }
      byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
      if (random.nextBoolean()) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Contents contents = readWith(bytes);
      assertThat(contents.entries().size() + contents.problems().size()).isEqualTo(2);
      contents.entries().forEach(corpus.shelf("Bank", "")::owns);
      refused += contents.problems().size();
    }
    assertThat(refused).isBetween(100, 2999);
  }
}
