package org.necessity.runtime.source;

/** An error in the user's input: where, why, and what to do about it (empty if we can't tell). */
public record Diagnostic(Position at, String message, String remedy) {
  /** The most of a source line that is shown on each side of the place. */
  private static final int CONTEXT = 100;

  /** The error as the user reads it, with its source line. */
  public String render() {
    StringBuilder text = new StringBuilder(printable(at + ": error: " + message)).append('\n');
    if (at.line() > 0) {
      String line = at.source().line(at.line());
      int place = Math.max(0, Math.min(at.column() - 1, line.length()));
      int start = Math.max(0, place - CONTEXT);
      int end = Math.min(line.length(), place + CONTEXT);
      String before = (start > 0 ? "..." : "") + printable(line.substring(start, place));
      String after = printable(line.substring(place, end)) + (end < line.length() ? "..." : "");
      text.append("  ").append(before).append(after).append('\n');
      text.append(" ".repeat(before.codePointCount(0, before.length()) + 2)).append("^\n");
    }
    if (!remedy.isEmpty()) {
      text.append("  help: ").append(printable(remedy)).append('\n');
    }
    return text.toString();
  }

  /** Keeps a file's control characters away from the terminal, and the caret under its place. */
  private static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      shown.append(c == '\t' ? "  " : Character.isISOControl(c) ? "?" : String.valueOf(c));
    }
    return shown.toString();
  }
}
