package org.necessity.benchmarks;

import java.time.Duration;

/** Keeps a loop of like rounds within a time. */
final class Deadline {
  private final long end;
  private long lastAsked = System.nanoTime();

  Deadline(Duration time) {
    end = lastAsked + time.toNanos();
  }

  boolean hasPassed() {
    return System.nanoTime() - end > 0;
  }

  /** Whether there is time for a round as long as the last. */
  boolean allowsAnother() {
    long now = System.nanoTime();
    long round = now - lastAsked;
    lastAsked = now;
    return now + round - end < 0;
  }
}
