package org.necessity.cli;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.necessity.properties.search.Budget;
import picocli.CommandLine.Option;

/** {@code --seed} and {@code --workers}. */
final class SearchOptions {
  private static final int MOST_WORKERS = 1024;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the search. Default: a new one, which is printed.")
  long seed = ThreadLocalRandom.current().nextInt(1_000_000_000);

  @Option(names = "--workers", paramLabel = "N", description = "How many threads search.")
  @Nullable Integer workers;

  long seed() {
    return seed;
  }

  /** The budget that {@code --time} or {@code --steps} gives. */
  static Budget budget(@Nullable Duration time, @Nullable Long steps) {
    if (steps == null) {
      return time == null ? Budget.DEFAULT : Budget.ofTime(time);
    } else if (time != null) {
      throw Problems.refusal("--steps", "this can't be used with --time", "give one of the two");
    } else if (steps < 0) {
      throw Problems.refusal("--steps", steps + " is negative", "");
    }
    return Budget.ofSteps(steps);
  }

  int workers(int byDefault) {
    if (workers != null && (workers < 1 || workers > MOST_WORKERS)) {
      throw Problems.refusal("--workers", workers + " is not between 1 and " + MOST_WORKERS, "");
    }
    return workers == null ? byDefault : workers;
  }
}
