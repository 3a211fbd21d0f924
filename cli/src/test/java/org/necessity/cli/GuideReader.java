package org.necessity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.necessity.runtime.Loo;
import org.necessity.runtime.parse.ModuleReader;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Source;

/**
 * Follows pages as their reader would, each in an empty working folder with a copy of the examples,
 * and prints what is wrong. It is a process of its own, since Java can't change its working folder.
 */
final class GuideReader {
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]+)[^)]*\\)");

  /** What a snippet may be, if it is not a whole file. */
  private static final List<String> SURROUNDINGS =
      List.of(
          "module M\n%s",
          "module M class C {\n%s\n}",
          "module M class C { method m() {\n%s\n} }",
          "module M spec S always\n%s",
          "module M spec S\n%s");

  private GuideReader() {}

  /** Takes the folder of examples, then the pages. */
  public static void main(String[] args) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(""))) {
      if (files.findAny().isPresent()) {
        throw new IllegalStateException("the working folder must be empty, since it is cleared");
      }
    }
    for (String page : List.of(args).subList(1, args.length)) {
      copy(Path.of(args[0]), Path.of("examples"));
      read(Path.of(page));
      try (Stream<Path> files = Files.walk(Path.of(""))) {
        for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    System.exit(0);
  }

  private static void read(Path page) throws IOException {
    String text = Files.readString(page);
    for (Matcher link = LINK.matcher(Block.prose(text)); link.find(); ) {
      if (!Files.exists(page.resolveSibling(link.group(1)))) {
        System.out.println(page.getFileName() + ": the link " + link.group(1) + " leads nowhere");
      }
    }
    for (Block block : Block.in(text)) {
      String place = page.getFileName() + ":" + block.line() + ": ";
      if (block.file().isPresent()) {
        Path file = Path.of(block.file().get()).toAbsolutePath();
        Files.createDirectories(file.getParent());
        Files.writeString(file, block.text());
      }
      if (block.language().equals("loo") && block.runnable()) {
        Optional<String> refusal = refusal(block);
        if (refusal.isPresent() != block.info().contains("error")) {
          System.out.println(place + refusal.orElse("this is shown as an error, but is accepted"));
        }
      }
      for (ShownCommand command : block.commands()) {
        command
            .complaint(block.runnable())
            .ifPresent(wrong -> System.out.println(place + command.line() + ": " + wrong));
      }
    }
  }

  /** A module must pass every check, and anything less must parse. */
  private static Optional<String> refusal(Block block) {
    Source source = new Source(block.file().orElse("snippet.loo"), block.text());
    String code = block.text().replaceAll("//.*", "").strip();
    if (code.startsWith("module ")) {
      return refusal(() -> Loo.load(source));
    } else if (code.matches("(?s)client\\b.*")) {
      return refusal(() -> Loo.parseClient(source));
    }
    List<Optional<String>> refusals = new ArrayList<>();
    for (String surrounding : SURROUNDINGS) {
      Source whole = new Source(source.name(), surrounding.formatted(block.text()));
      refusals.add(refusal(() -> ModuleReader.read(whole, name -> new Source(name, ""))));
    }
    return refusals.contains(Optional.<String>empty()) ? Optional.empty() : refusals.get(0);
  }

  private static Optional<String> refusal(Runnable reading) {
    try {
      reading.run();
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(e.getMessage());
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(each -> !each.toString().contains("/target")).toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }
}
