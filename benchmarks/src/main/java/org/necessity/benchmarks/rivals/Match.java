package org.necessity.benchmarks.rivals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import org.necessity.benchmarks.games.Game;

/**
 * One tool's turn at one game, as the process that takes it sees it. The terms come in the
 * environment, which reaches the processes that Jazzer starts as well, and the score goes to a
 * file.
 */
public final class Match {
  public static final String GAME = "BENCHMARK_GAME";
  public static final String SEED = "BENCHMARK_SEED";
  public static final String WARM_UP_MILLIS = "BENCHMARK_WARM_UP_MILLIS";
  public static final String MILLIS = "BENCHMARK_MILLIS";
  public static final String SCORES = "BENCHMARK_SCORES";

  /** The moves of one run, for each tool that needs telling. */
  static final int RUN_LENGTH = 64;

  public final String game = term(GAME);
  public final long seed = Long.parseLong(term(SEED));
  public final Duration warmUp = Duration.ofMillis(Long.parseLong(term(WARM_UP_MILLIS)));
  public final Duration length = Duration.ofMillis(Long.parseLong(term(MILLIS)));

  private boolean running;
  private boolean warm = warmUp.isZero();
  private long began;
  private long started;
  private long steps;
  private int runs;
  private int smallest = Integer.MAX_VALUE;

  private static String term(String name) {
    return Objects.requireNonNull(System.getenv(name), name);
  }

  /** A run begins. The clock starts with the first, and the process ends when the time is up. */
  void beginRun() {
    if (!running) {
      running = true;
      startClock();
    } else if (++runs % 64 == 0) {
      long elapsed = System.nanoTime() - started;
      if (!warm && elapsed > warmUp.toNanos()) {
        warm = true;
        started = System.nanoTime();
        steps = 0;
      } else if (warm && elapsed > length.toNanos() && smallest == Integer.MAX_VALUE) {
        score(steps, elapsed / 1e6, 0);
        Runtime.getRuntime().halt(0);
      }
    }
  }

  /** The tool is loaded and set up, and its search begins. */
  public void startClock() {
    began = System.currentTimeMillis();
    started = System.nanoTime();
  }

  void step() {
    steps++;
  }

  /** The spec is broken: for the first time, or again while the tool shrinks. */
  void violated(Game run) {
    if (run.statements() < smallest) {
      smallest = run.statements();
      score(steps, (System.nanoTime() - started) / 1e6, smallest);
    }
  }

  /** Adds a line to the scores. A size of 0 means that nothing was found. */
  public void score(long stepsTaken, double millis, int size) {
    try {
      Files.writeString(
          Path.of(term(SCORES)),
          stepsTaken + " " + millis + " " + size + " " + began + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
