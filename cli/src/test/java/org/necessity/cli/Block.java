package org.necessity.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a Markdown page.
 *
 * @param info the words after the opening fence, of which the first is the language
 * @param runnable false if a {@code <!-- not run: why -->} comment stands above it
 */
record Block(int line, List<String> info, String text, boolean runnable) {
  private static final Pattern FENCED =
      Pattern.compile(
          "(?<excuse><!-- not run[^>]*-->\\s*?)?^(?<indent> *)(?<fence>`{3,})(?<info>[^\n]*)\n"
              + "(?<text>.*?)^ *\\k<fence>$",
          Pattern.MULTILINE | Pattern.DOTALL);

  static List<Block> in(String page) {
    List<Block> blocks = new ArrayList<>();
    for (Matcher block = FENCED.matcher(page); block.find(); ) {
      blocks.add(
          new Block(
              (int) page.substring(0, block.start("text")).lines().count(),
              List.of(block.group("info").strip().split("\\s+")),
              block.group("text").indent(-block.group("indent").length()),
              block.group("excuse") == null));
    }
    return blocks;
  }

  /** The page without its blocks and its inline code. */
  static String prose(String page) {
    return FENCED.matcher(page).replaceAll("").replaceAll("`[^`\n]*`", "");
  }

  String language() {
    return info.get(0);
  }

  /** The name after {@code file=}, under which the page's reader saves the block. */
  Optional<String> file() {
    return info.stream()
        .filter(word -> word.startsWith("file="))
        .map(word -> word.substring(5))
        .findFirst();
  }

  /** The commands of a shell block, each with the output shown under it. */
  List<ShownCommand> commands() {
    List<ShownCommand> commands = new ArrayList<>();
    for (String line : text.replace("\\\n", " ").lines().toList()) {
      if (language().equals("sh") || language().equals("bash")) {
        commands.add(new ShownCommand(line, List.of()));
      } else if (language().equals("console") && line.startsWith("$ ")) {
        commands.add(new ShownCommand(line.substring(2), new ArrayList<>()));
      } else if (!commands.isEmpty() && !line.isBlank()) {
        commands.get(commands.size() - 1).output().add(line);
      }
    }
    return commands;
  }
}
