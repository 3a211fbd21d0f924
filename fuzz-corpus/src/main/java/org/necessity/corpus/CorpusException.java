package org.necessity.corpus;

import java.nio.file.Path;

/** One file could not be read or written. The rest of the corpus is as it was. */
public final class CorpusException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  CorpusException(Problem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  CorpusException(Path file, String reason) {
    this(new Problem(file, reason));
  }

  public Problem problem() {
    return problem;
  }
}
