package org.necessity.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.necessity.properties.report.FileFailure;
import org.necessity.properties.report.Palette;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Position;

/** Explains what goes wrong as it happens, so that a command can go on with its other inputs. */
final class Problems {
  /** Whether to show stack traces, and what a Java subject prints. */
  static final boolean DEBUG = !System.getenv().getOrDefault("LOO_DEBUG", "").isEmpty();

  private final Terminal terminal;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private Status status = Status.OK;

  /** A part of a command that may fail without ending it. */
  @FunctionalInterface
  interface Work {
    void run() throws IOException, InterruptedException;
  }

  Problems(Terminal terminal) {
    this.terminal = terminal;
  }

  /** An error that has a file or an option to blame, but no line. */
  static BadInputException refusal(Object culprit, String message, String remedy) {
    return new BadInputException(Position.of(culprit.toString()), message, remedy);
  }

  /** Does the work; if it fails, says why, blaming {@code culprit} unless it knows better. */
  void attempt(Object culprit, Work work) {
    try {
      work.run();
    } catch (BadInputException e) {
      report(Status.BAD_INPUT, e);
    } catch (IOException e) {
      report(Status.BAD_INPUT, FileFailure.explain(culprit.toString(), e));
    } catch (UncheckedIOException e) {
      report(
          Status.BAD_INPUT,
          FileFailure.explain(culprit.toString(), Objects.requireNonNull(e.getCause())));
    } catch (OutOfMemoryError e) {
      report(Status.FAULT, refusal(culprit, "out of memory", "allow more with JAVA_OPTS=-Xmx4g"));
    } catch (InterruptedException | RuntimeException | Error e) {
      report(
          Status.FAULT,
          refusal(
              culprit,
              "a fault in loo itself: " + e,
              "please report it, with the input and what LOO_DEBUG=1 prints"));
      if (DEBUG) {
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        terminal.note(trace.toString());
      }
    }
  }

  /** Explains bad input that was not thrown. */
  void refuse(BadInputException problem) {
    report(Status.BAD_INPUT, problem);
  }

  /** The gravest status so far. */
  Status status() {
    return status;
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  private void report(Status kind, BadInputException problem) {
    status = status.and(kind);
    diagnostics.addAll(problem.diagnostics());
    terminal.note(Palette.printable(String.valueOf(problem.getMessage())));
  }
}
