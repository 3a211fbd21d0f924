package org.necessity.properties.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.Loo;

/** A row of an {@code expected.tsv} under {@code examples}. */
record Expectation(String module, String spec, String verdict, String size) {
  private static final Path EXAMPLES = Path.of("..", "examples");

  /** The rows for Loo modules. */
  static List<Expectation> all() throws IOException {
    List<Expectation> rows = new ArrayList<>();
    for (String folder : List.of("", "hostile", "mazes", "patterns")) {
      Files.readAllLines(EXAMPLES.resolve(folder).resolve("expected.tsv")).stream()
          .skip(1)
          .map(line -> line.split("\t"))
          .forEach(
              cells ->
                  rows.add(
                      new Expectation(
                          Path.of(folder, cells[0]).toString(), cells[1], cells[2], cells[3])));
    }
    return rows;
  }

  Subject subject() {
    return Subjects.of(Loo.load(EXAMPLES.resolve(module)), List.of());
  }

  @Override
  public String toString() {
    return module + " " + spec;
  }
}
