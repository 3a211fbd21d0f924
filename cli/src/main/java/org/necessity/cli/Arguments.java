package org.necessity.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.TypeConversionException;

/** Reads numbers and paths on the command line, and refuses bad ones in the user's words. */
final class Arguments {
  private Arguments() {}

  /** Underscores may group the digits, as in Loo. */
  static long number(String text) {
    if (!text.matches("[-+]?\\d+(_\\d+)*")) {
      throw new TypeConversionException("'" + text + "' is not a whole number");
    }
    try {
      return Long.parseLong(text.replace("_", ""));
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' does not fit in 64 bits");
    }
  }

  /** An empty one is nearly always an unset shell variable, and would mean the working folder. */
  static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the path is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "'" + text + "' is not a path that this system and locale allow");
    }
  }
}
