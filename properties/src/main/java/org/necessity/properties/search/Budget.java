package org.necessity.properties.search;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When a search gives up: at whichever limit comes first.
 *
 * @param steps for all workers together
 * @param time null for no limit
 */
public record Budget(long steps, @Nullable Duration time) {
  /** A few seconds. */
  public static final Budget DEFAULT = ofTime(Duration.ofSeconds(3));

  public static Budget ofSteps(long steps) {
    return new Budget(steps, null);
  }

  public static Budget ofTime(Duration time) {
    return new Budget(Long.MAX_VALUE, time);
  }
}
