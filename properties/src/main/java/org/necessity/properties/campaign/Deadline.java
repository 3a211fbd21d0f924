package org.necessity.properties.campaign;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A stop condition that comes true at a given time. */
record Deadline(long start, long nanos) implements BooleanSupplier {
  /** A deadline that counts from now; a null time never runs out. */
  static Deadline after(@Nullable Duration time) {
    long nanos = time == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(time);
    return new Deadline(System.nanoTime(), nanos);
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  @Override
  public boolean getAsBoolean() {
    return System.nanoTime() - start >= nanos;
  }
}
