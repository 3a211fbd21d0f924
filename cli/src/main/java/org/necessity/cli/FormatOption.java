package org.necessity.cli;

import java.util.Locale;
import picocli.CommandLine.Option;

/** {@code --format}. */
final class FormatOption {
  enum Format {
    TEXT,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "How to print results: text (the default) or json.")
  Format format = Format.TEXT;

  boolean json() {
    return format == Format.JSON;
  }
}
