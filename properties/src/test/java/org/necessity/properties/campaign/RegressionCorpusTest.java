package org.necessity.properties.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;
import org.necessity.properties.search.Findings;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;

/** The checked-in corpus holds a working attack for each spec that the examples should violate. */
class RegressionCorpusTest {
  private static final Path EXAMPLES = Path.of("..", "examples");
  private static final Corpus CORPUS = new Corpus(Path.of("..", "fuzz-corpus", "regression"));

  @TestFactory
  Stream<DynamicTest> eachExpectedViolationReplays() throws IOException {
    return Files.readAllLines(EXAMPLES.resolve("expected.tsv")).stream()
        .map(line -> line.split("\t", -1))
        .filter(row -> row.length > 3 && row[2].equals("violated"))
        .map(row -> DynamicTest.dynamicTest(row[0] + " " + row[1], () -> replay(row[0], row[1])));
  }

  private static void replay(String file, String name) {
    LooModule module = Loo.load(EXAMPLES.resolve(file));
    Subject subject = Subjects.of(module, List.of());
    List<Entry> saved =
        CORPUS.shelf(module).findings().entries().stream()
            .filter(entry -> name.equals(entry.label().spec()))
            .toList();

    assertThat(saved).as("see fuzz-corpus/regression in docs/corpus.md").isNotEmpty();
    for (Entry entry : saved) {
      Client client = Loo.parseClient(entry.source());
      assertThat(Findings.replay(subject, module.spec(name).orElseThrow(), client))
          .as(entry.file().toString())
          .isPresent();
    }
  }

  @Test
  void everyEntryIsWhole() {
    assertThat(CORPUS.read().problems()).isEmpty();
  }
}
