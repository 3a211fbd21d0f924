package org.necessity.runtime.source;

/** An error in the user's input: where, why, and what to do about it (empty if we can't tell). */
public record Diagnostic(Position at, String message, String remedy) {
  /** The error as the user reads it, with its source line. */
  public String render() {
    StringBuilder text = new StringBuilder(at + ": error: " + message + "\n");
    if (at.line() > 0) {
      text.append("  ").append(at.source().line(at.line())).append('\n');
      text.append(" ".repeat(at.column() + 1)).append("^\n");
    }
    if (!remedy.isEmpty()) {
      text.append("  help: ").append(remedy).append('\n');
    }
    return text.toString();
  }
}
