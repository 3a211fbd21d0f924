package org.necessity.generators.solve;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Tape;

/** The attempt to close the gap of one comparison. */
final class Pursuit {
  private static final int SECANT_STEPS = 24;
  private static final int REPAIRS = 6;

  private final Experiment experiment;
  private final int target;
  private final long gap;
  private final long[] moduli;
  private final Dice dice;
  private final Lattice lattice;
  private long[] solution = {};

  Pursuit(Experiment experiment, int target, long[] moduli, Dice dice) {
    this.experiment = experiment;
    this.target = target;
    this.moduli = moduli;
    this.dice = dice;
    gap = experiment.base.gap(target);
    lattice = new Lattice(experiment, moduli);
  }

  /**
   * A tape whose arguments make the two sides equal, if it finds one. It also tries its neighbours.
   */
  Optional<Tape> close() {
    return search() ? Optional.of(experiment.shifted(solution)) : Optional.empty();
  }

  private boolean search() {
    lattice.narrowTo(target, dice);
    for (Direction way : lattice.directions) {
      if (alongLine(way) || byRemainder(way)) {
        return true;
      }
    }
    Direction finest = lattice.isolate(target);
    return finest != null && (together(finest) || byRemainder(finest));
  }

  private OptionalLong gapAt(long[] offsets) {
    return experiment.run(offsets).gapAt(experiment.base, target);
  }

  private boolean lands(Direction way, long[] offsets) {
    if (gapAt(offsets).orElse(1) != 0) {
      return false;
    }
    solution = offsets;
    experiment.run(way.along(offsets, 1));
    experiment.run(way.along(offsets, -1));
    return true;
  }

  /** The secant method, with bisection where it overshoots the path or brackets the answer. */
  private boolean alongLine(Direction way) {
    long near = 0;
    long nearGap = gap;
    long far = firstChange(way);
    for (int i = 0; i < 3 * SECANT_STEPS && far != near; i++) {
      OptionalLong measured = gapAt(way.times(far));
      if (measured.isEmpty()) {
        far = near + (far - near) / 2;
        continue;
      }
      long farGap = measured.getAsLong();
      if (farGap == 0) {
        return lands(way, way.times(far));
      }
      if ((farGap < 0) != (nearGap < 0) && nearGap != 0) {
        return bisect(way, near, nearGap, far);
      }
      if (farGap == nearGap || i > SECANT_STEPS) {
        return false;
      }
      double leap = -(double) farGap * (double) (far - near) / ((double) farGap - (double) nearGap);
      near = far;
      nearGap = farGap;
      far += (long) (leap < 0 ? Math.floor(leap) : Math.ceil(leap));
    }
    return false;
  }

  /** A number of steps that changes the gap, or 0. A division hides small changes. */
  private long firstChange(Direction way) {
    if (way.slope(target).orElse(0) != 0) {
      return way.ahead(target).isPresent() ? 1 : -1;
    }
    for (long steps = 64; steps < 1L << 40; steps *= 2048) {
      if (gapAt(way.times(steps)).orElse(gap) != gap) {
        return steps;
      }
    }
    return 0;
  }

  private boolean bisect(Direction way, long inner, long innerGap, long outer) {
    long same = inner;
    long other = outer;
    while (Math.abs(other - same) > 1 && !experiment.exhausted()) {
      long middle = same + (other - same) / 2;
      long middleGap = gapAt(way.times(middle)).orElse(-innerGap);
      if (middleGap == 0) {
        return lands(way, way.times(middle));
      } else if ((middleGap < 0) == (innerGap < 0)) {
        same = middle;
      } else {
        other = middle;
      }
    }
    return false;
  }

  /** Takes the gap for a remainder, by each of the subject's constants in turn. */
  private boolean byRemainder(Direction way) {
    long slope = way.slope(target).orElse(0);
    for (int i = 0; slope != 0 && i < moduli.length; i++) {
      BigInteger common = BigInteger.valueOf(slope).gcd(BigInteger.valueOf(moduli[i]));
      long divisor = common.longValue();
      if (gap % divisor == 0) {
        BigInteger modulus = BigInteger.valueOf(moduli[i] / divisor);
        BigInteger inverse = BigInteger.valueOf(slope / divisor).modInverse(modulus);
        long steps = inverse.multiply(BigInteger.valueOf(-gap / divisor)).mod(modulus).longValue();
        if (lands(way, way.times(steps)) || lands(way, way.times(steps - modulus.longValue()))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Leaps to where a linear gap closes. If that crosses a bound on the way to the comparison, it
   * slides back over the bound along a direction that leaves the gap alone.
   */
  private boolean together(Direction finest) {
    long isolated = finest.slope(target).orElse(linearSlope(finest, target));
    if (isolated == 0) {
      return false;
    }
    long[] offsets = finest.times(-gap / isolated);
    for (int i = 0; i < REPAIRS; i++) {
      Comparisons log = experiment.run(offsets);
      if (log.gapAt(experiment.base, target).isPresent()) {
        return lands(finest, offsets);
      }
      offsets = repaired(offsets, log, finest);
    }
    return false;
  }

  /** The slope of a direction whose single step leaves the path, from the arguments' own. */
  private long linearSlope(Direction way, int comparison) {
    long slope = 0;
    for (int i = 0; i < way.offsets.length; i++) {
      if (way.offsets[i] != 0) {
        slope += way.offsets[i] * experiment.units.get(i).slope(comparison).orElse(0);
      }
    }
    return slope;
  }

  private long[] repaired(long[] offsets, Comparisons log, Direction finest) {
    for (int bound = target - 1; bound >= 0; bound--) {
      long wanted = Long.signum(experiment.base.gap(bound));
      OptionalLong now = log.gapAt(experiment.base, bound);
      if (now.isEmpty() || Long.signum(now.getAsLong()) == wanted) {
        continue;
      }
      int first = dice.below(lattice.directions.size());
      for (int i = 0; i < lattice.directions.size(); i++) {
        Direction way = lattice.directions.get((first + i) % lattice.directions.size());
        long slope = way.slope(bound).orElse(linearSlope(way, bound));
        if (way != finest && slope != 0) {
          long distance = wanted - now.getAsLong();
          long steps =
              distance / slope
                  + (distance % slope == 0 ? 0 : (long) Long.signum(distance) * Long.signum(slope));
          return way.along(offsets, steps);
        }
      }
    }
    return offsets;
  }
}
