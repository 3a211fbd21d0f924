package org.necessity.cli;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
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

  int workers(int byDefault) {
    if (workers != null && (workers < 1 || workers > MOST_WORKERS)) {
      throw Problems.refusal("--workers", workers + " is not between 1 and " + MOST_WORKERS, "");
    }
    return workers == null ? byDefault : workers;
  }
}
