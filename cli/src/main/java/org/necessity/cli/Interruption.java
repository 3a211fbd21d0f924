package org.necessity.cli;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Lets a command answer SIGINT and SIGTERM by winding up, and exit with its own status. */
final class Interruption {
  /** The process ends after this long even if the command is stuck, as on a blocked pipe. */
  private static final long PATIENCE_SECONDS = 20;

  private Interruption() {}

  /** Runs a command, which must return soon after its argument comes true. */
  static Status deferredFor(Function<BooleanSupplier, Status> command) {
    AtomicBoolean requested = new AtomicBoolean();
    BlockingQueue<Status> outcome = new ArrayBlockingQueue<>(1);
    Thread hook =
        new Thread(
            () -> {
              requested.set(true);
              exitWith(outcome);
            },
            "interruption");
    Runtime.getRuntime().addShutdownHook(hook);
    Status status = Status.FAULT;
    try {
      status = command.apply(requested::get);
      return status;
    } finally {
      outcome.add(status);
      remove(hook);
    }
  }

  /** Once the JVM is shutting down, only {@code halt} can set the exit status. */
  private static void exitWith(BlockingQueue<Status> outcome) {
    try {
      Status status = outcome.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (status != null) {
        Runtime.getRuntime().halt(status.code());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ignored) {
      // The hook is running, and ends the process.
    }
  }
}
