package org.necessity.runtime.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects errors, so that one run reports several. */
public final class Problems {
  private final List<Diagnostic> found = new ArrayList<>();

  /** Adds an error, unless one is at that place already or there are enough. */
  public void report(Position at, String message, String remedy) {
    for (Diagnostic earlier : found) {
      if (at.line() > 0 && earlier.at().samePlace(at)) {
        return;
      }
    }
    if (!isFull()) {
      found.add(new Diagnostic(at, message, remedy));
    }
  }

  public boolean isFull() {
    return found.size() >= Limits.ERRORS;
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** The errors, file by file and from the top of each. */
  public List<Diagnostic> sorted() {
    if (found.size() > 1) {
      found.sort(
          Comparator.comparing((Diagnostic error) -> error.at().source().name())
              .thenComparingInt(error -> error.at().line())
              .thenComparingInt(error -> error.at().column()));
    }
    return List.copyOf(found);
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new BadInputException(sorted());
    }
  }
}
