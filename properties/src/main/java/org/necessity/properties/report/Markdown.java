package org.necessity.properties.report;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Quotes text for GitHub's Markdown, so that it shows as itself. */
final class Markdown {
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private Markdown() {}

  static String code(String text) {
    String line = Palette.printable(text).replace('\n', ' ');
    String fence = "`".repeat(longestRun(line) + 1);
    String gap = line.contains("`") ? " " : "";
    return line.isEmpty() ? "" : fence + gap + line + gap + fence;
  }

  /** Code in a table, where even there a bar would end the cell. */
  static String cell(String text) {
    return code(text).replace("|", "\\|");
  }

  /** One of our own sentences, in which backticks stand around code. */
  static String prose(String text) {
    String[] parts = text.split("`", -1);
    return IntStream.range(0, parts.length)
        .mapToObj(i -> i % 2 == 0 ? plain(parts[i]) : code(parts[i]))
        .collect(Collectors.joining());
  }

  private static String plain(String text) {
    return Palette.printable(text)
        .replace('\n', ' ')
        .replaceAll("[\\\\`*_\\[\\]<>&|~$#@!]", "\\\\$0");
  }

  static String block(String language, String text) {
    String fence = "`".repeat(Math.max(3, longestRun(text) + 1));
    return fence + language + "\n" + Palette.printable(text.stripTrailing()) + "\n" + fence + "\n";
  }

  private static int longestRun(String text) {
    return BACKTICKS
        .matcher(text)
        .results()
        .mapToInt(run -> run.end() - run.start())
        .max()
        .orElse(0);
  }
}
