package org.necessity.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** {@code --classpath}, as {@code java} reads it. */
final class ClasspathOption {
  @Option(
      names = {"--classpath", "-cp"},
      paramLabel = "CP",
      description = "The jars and class folders of a Java subject; DIR/* is every jar in DIR.")
  List<String> values = new ArrayList<>();

  /** The entries, each of which exists. */
  List<Path> entries() throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String value : values) {
      for (String entry : value.strip().split(Pattern.quote(File.pathSeparator), -1)) {
        if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
          try (Stream<Path> files = Files.list(existing(entry.substring(0, entry.length() - 1)))) {
            files.filter(ClasspathOption::isJar).sorted().forEach(entries::add);
          }
        } else if (!entry.isEmpty()) {
          entries.add(existing(entry));
        }
      }
    }
    return entries;
  }

  private static boolean isJar(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  private static Path existing(String entry) {
    Path path = Path.of(entry);
    if (!Files.exists(path)) {
      throw Problems.refusal(
          entry, "this entry of --classpath does not exist", "build it first, or leave it out");
    }
    return path;
  }
}
