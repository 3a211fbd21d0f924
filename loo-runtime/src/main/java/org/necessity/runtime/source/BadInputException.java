package org.necessity.runtime.source;

import java.util.List;
import java.util.stream.Collectors;

/** Input that we refuse, with every reason found. Its message is ready to show to the user. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  public BadInputException(List<Diagnostic> diagnostics) {
    super(
        diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n")),
        null,
        false,
        false);
    this.diagnostics = List.copyOf(diagnostics);
  }

  public BadInputException(Position at, String message, String remedy) {
    this(List.of(new Diagnostic(at, message, remedy)));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
