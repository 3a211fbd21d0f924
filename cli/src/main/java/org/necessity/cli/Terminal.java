package org.necessity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import org.necessity.properties.report.Palette;

/** Standard output for results and standard error for the rest. Safe for several threads. */
final class Terminal {
  private static final String ERASE_LINE = "\r\033[K";
  private static final String NO_WRAP = "\033[?7l";
  private static final String WRAP = "\033[?7h";

  private final PrintWriter out;
  private final PrintWriter err;
  private final Palette palette;
  private final boolean live;
  private boolean showsProgress;

  Terminal(PrintWriter out, PrintWriter err, Palette palette, boolean live) {
    this.out = out;
    this.err = err;
    this.palette = palette;
    this.live = live;
  }

  /** The process's own streams, in UTF-8 whatever the locale. */
  static Terminal system() {
    // Java can't ask of one stream whether it is a terminal, so the launcher tells.
    boolean capable = !"dumb".equals(System.getenv("TERM"));
    boolean plain = !System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    return new Terminal(
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), false, UTF_8),
        capable && !plain && Boolean.getBoolean("loo.terminal.out") ? Palette.ANSI : Palette.PLAIN,
        capable && Boolean.getBoolean("loo.terminal.err"));
  }

  /** How results may be coloured. */
  Palette palette() {
    return palette;
  }

  /** Whether {@link #progress} shows anything. */
  boolean live() {
    return live;
  }

  /** Writes a result to standard output, and ends its last line. */
  void result(String text) {
    write(out, text);
  }

  /** Writes a diagnostic or a log line to standard error, and ends its last line. */
  void note(String text) {
    write(err, text);
  }

  /** Replaces the progress line; an empty one removes it, and so does any other output. */
  synchronized void progress(String line) {
    if (live && (showsProgress || !line.isEmpty())) {
      err.print(ERASE_LINE + NO_WRAP + Palette.printable(line) + WRAP);
      err.flush();
      showsProgress = !line.isEmpty();
    }
  }

  /** Whether standard output refused a result, as on a full disk. */
  boolean lostResults() {
    return out.checkError();
  }

  private synchronized void write(PrintWriter stream, String text) {
    progress("");
    stream.print(text.endsWith("\n") ? text : text + "\n");
    stream.flush();
  }
}
