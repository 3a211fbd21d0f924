package org.necessity.properties.report;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;

/**
 * A module's files side by side under safe names, with each include pointing at its copy. Comments
 * and line numbers are kept.
 *
 * @param sources the module's own file first
 */
record ModuleCopy(List<Source> sources) {
  /** Comments match too, so that an include inside one is passed over. */
  private static final Pattern INCLUDE =
      Pattern.compile(
          "//[^\n]*+|/\\*.*?\\*/|(?<keyword>\\binclude\\s*+)?\"(?<path>(?:[^\"\\\\\n]++|\\\\.)*+)\"",
          Pattern.DOTALL);

  static ModuleCopy of(LooModule module) {
    Map<String, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (Source source : module.sources()) {
      String name = SafeName.of(source.name().replaceAll("(?s).*[/\\\\]", ""));
      String free = name;
      for (int n = 2; !taken.add(free.toLowerCase(Locale.ROOT)); n++) {
        free = n + "-" + name;
      }
      names.put(locate("", source.name()), free);
    }
    List<Source> copies = new ArrayList<>();
    for (Source source : module.sources()) {
      String name = Objects.requireNonNull(names.get(locate("", source.name())));
      copies.add(new Source(name, redirect(source, names)));
    }
    String printed = Printer.print(module);
    // A module that a program built has no files, and its includes may be found in its own way.
    return new ModuleCopy(
        loadsAs(copies, printed) ? copies : List.of(new Source("module.loo", printed)));
  }

  private static String redirect(Source source, Map<String, String> names) {
    return INCLUDE
        .matcher(source.text())
        .replaceAll(
            match -> {
              String copy =
                  match.group(1) == null ? null : names.get(locate(source.name(), match.group(2)));
              return Matcher.quoteReplacement(
                  copy == null ? match.group() : match.group(1) + '"' + copy + '"');
            });
  }

  private static String locate(String includer, String path) {
    try {
      Path file = Path.of(includer).resolveSibling(path.replace('\\', '/'));
      return file.toAbsolutePath().normalize().toString();
    } catch (InvalidPathException notAFile) {
      return path;
    }
  }

  private static boolean loadsAs(List<Source> copies, String printed) {
    Map<String, Source> byName = new HashMap<>();
    copies.forEach(copy -> byName.put(copy.name(), copy));
    try {
      return !copies.isEmpty()
          && Printer.print(Loo.load(copies.get(0), byName::get)).equals(printed);
    } catch (BadInputException notTheSameModule) {
      return false;
    }
  }
}
