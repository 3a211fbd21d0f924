package org.necessity.properties.report;

import java.nio.file.Path;

/** Commands that reports suggest, quoted so that a POSIX shell takes each path as it is. */
public final class ShellCommand {
  private ShellCommand() {}

  /** Such as {@code loo replay 'my findings/Bank.Robust'}. */
  public static String of(String subcommand, Path argument) {
    String path = argument.toString();
    return "loo " + subcommand + " " + word(path.startsWith("-") ? "./" + path : path);
  }

  static String word(String text) {
    return text.matches("[\\w./:+,=@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
