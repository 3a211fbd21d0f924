package org.necessity.generators.solve;

import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A way to shift several arguments together, with what one step along it does. */
final class Direction {
  final long[] offsets;
  private final Experiment experiment;
  private @Nullable Comparisons forward;
  private @Nullable Comparisons backward;

  Direction(Experiment experiment, long[] offsets) {
    this.experiment = experiment;
    this.offsets = offsets;
  }

  /** The offsets {@code from}, moved this many steps along. */
  long[] along(long[] from, long steps) {
    long[] moved = from.clone();
    for (int i = 0; i < moved.length; i++) {
      moved[i] += offsets[i] * steps;
    }
    return moved;
  }

  long[] times(long steps) {
    return along(new long[offsets.length], steps);
  }

  Direction plus(Direction other, long steps) {
    return new Direction(experiment, other.along(offsets, steps));
  }

  double dot(Direction other) {
    return IntStream.range(0, offsets.length)
        .mapToDouble(i -> (double) offsets[i] * (double) other.offsets[i])
        .sum();
  }

  /** Whether both shift some argument. */
  boolean overlaps(Direction other) {
    return IntStream.range(0, offsets.length)
        .anyMatch(i -> offsets[i] != 0 && other.offsets[i] != 0);
  }

  /** The gap of a comparison of the base run after one step forward. */
  OptionalLong ahead(int comparison) {
    if (forward == null) {
      forward = experiment.run(offsets);
    }
    return forward.gapAt(experiment.base, comparison);
  }

  OptionalLong behind(int comparison) {
    if (backward == null) {
      backward = experiment.run(times(-1));
    }
    return backward.gapAt(experiment.base, comparison);
  }

  /** How much a step changes a comparison's gap; empty if a step either way misses it. */
  OptionalLong slope(int comparison) {
    long gap = experiment.base.gap(comparison);
    OptionalLong ahead = ahead(comparison);
    if (ahead.isPresent()) {
      return OptionalLong.of(ahead.getAsLong() - gap);
    }
    OptionalLong behind = behind(comparison);
    return behind.isPresent() ? OptionalLong.of(gap - behind.getAsLong()) : behind;
  }
}
