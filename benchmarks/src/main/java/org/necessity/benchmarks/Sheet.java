package org.necessity.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of results, printed as Markdown. */
final class Sheet {
  private final List<String> lines = new ArrayList<>();

  Sheet(String... headings) {
    add(Arrays.stream(headings));
    add(Arrays.stream(headings).map(heading -> "---"));
  }

  void row(Object... cells) {
    add(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double value ? number(value) : cell.toString()));
  }

  private void add(Stream<String> cells) {
    lines.add(cells.collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** To three digits. */
  static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "-";
  }

  void print() {
    System.out.println(String.join("\n", lines) + "\n");
  }
}
