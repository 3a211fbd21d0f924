package org.necessity.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;

/** A row of an {@code expected.tsv}. The size is 0 where there is no counterexample. */
record Expected(String module, String spec, String verdict, int size) {
  static final Path EXAMPLES = Main.ROOT.resolve("examples");

  /** The rows of the modules whose path starts with {@code prefix}, module by module. */
  static Map<String, List<Expected>> byModule(String prefix) {
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      List<Expected> rows = new ArrayList<>();
      for (Path table : files.filter(file -> file.endsWith("expected.tsv")).sorted().toList()) {
        rows.addAll(read(table));
      }
      return rows.stream()
          .filter(row -> row.module().startsWith(prefix))
          .collect(
              Collectors.groupingBy(Expected::module, LinkedHashMap::new, Collectors.toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Nothing if the table is about something other than Loo modules. */
  private static List<Expected> read(Path table) throws IOException {
    List<String> lines = Files.readAllLines(table);
    return lines.stream()
        .skip(lines.get(0).startsWith("module\tspec\tverdict\tsize") ? 1 : lines.size())
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                new Expected(
                    EXAMPLES.relativize(table.resolveSibling(row[0])).toString(),
                    row[1],
                    row[2],
                    NumberUtils.toInt(row[3])))
        .toList();
  }

  static LooModule load(String module) {
    return Loo.load(EXAMPLES.resolve(module));
  }

  static List<Spec> specs(LooModule module, List<Expected> rows) {
    return rows.stream().map(row -> module.spec(row.spec()).orElseThrow()).toList();
  }

  boolean violated() {
    return verdict.equals("violated");
  }

  boolean holds() {
    return verdict.equals("holds");
  }

  boolean isMetBy(SpecResult result) {
    return result.verdict().word().equals(holds() ? "unrefuted" : verdict)
        && Necessity.size(result) <= size;
  }
}
