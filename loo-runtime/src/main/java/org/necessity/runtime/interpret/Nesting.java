package org.necessity.runtime.interpret;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.necessity.runtime.source.Limits;

/**
 * Counts how deep a walk over syntax has recursed, so that it can't overflow the caller's stack. A
 * walk that goes deep is rare, and starts again on a thread with a stack that is large enough.
 */
final class Nesting {
  /** More than any run can reach: each frame adds at most one body's nesting. */
  static final int DEEPEST = 2 * StepLimits.DEPTH * Limits.NESTING;

  private static final int SHALLOW = 200;
  private static final long BYTES_PER_LEVEL = 1024;

  private final boolean roomy;
  private int level;

  private static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooDeep() {
      super(null, null, false, false);
    }
  }

  private Nesting(boolean roomy) {
    this.roomy = roomy;
  }

  /** Runs a walk that may be started twice. */
  static <T> T run(Function<Nesting, T> walk) {
    try {
      return walk.apply(new Nesting(false));
    } catch (TooDeep e) {
      Executor roomy = task -> new Thread(null, task, "loo", DEEPEST * BYTES_PER_LEVEL).start();
      try {
        return CompletableFuture.supplyAsync(() -> walk.apply(new Nesting(true)), roomy).join();
      } catch (CompletionException failure) {
        throw ExceptionUtils.asRuntimeException(Objects.requireNonNull(failure.getCause()));
      }
    }
  }

  int level() {
    return level;
  }

  void enter() {
    if (++level > SHALLOW && !roomy) {
      throw new TooDeep();
    }
  }

  void leave() {
    level--;
  }
}
