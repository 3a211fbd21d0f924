package org.necessity.generators.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.generators.tape.Dice;

/**
 * The shifts of the arguments that keep a run on its path, as sums of a few directions. Each
 * equation on the path takes one direction away, or for a remainder stretches it to the modulus.
 */
final class Lattice {
  final List<Direction> directions = new ArrayList<>();
  private final Experiment experiment;
  private final long[] moduli;

  Lattice(Experiment experiment, long[] moduli) {
    this.experiment = experiment;
    this.moduli = moduli;
    directions.addAll(experiment.units);
    Collections.reverse(directions);
  }

  /** Leaves only directions along which the run still gets to a comparison. */
  void narrowTo(int target, Dice dice) {
    for (int rounds = 3 * experiment.variables(); rounds > 0; rounds--) {
      // The earliest equation goes first: while a direction breaks it, no later slope can be seen.
      Direction blocked = null;
      int equation = target;
      for (Direction way : directions) {
        int broken = way.slope(target).isEmpty() ? equationBrokenBy(way, target, dice) : target;
        if (broken < equation) {
          blocked = way;
          equation = broken;
        }
      }
      if (blocked == null) {
        return;
      }
      if (equation < 0 || !keep(equation)) {
        directions.remove(blocked);
      }
    }
    directions.removeIf(way -> way.slope(target).isEmpty());
  }

  /** Leaves only directions that keep an equation true; false if none was seen to break it. */
  boolean keep(int equation) {
    Direction pivot = isolate(equation);
    if (pivot != null) {
      directions.remove(pivot);
      stretch(pivot, equation);
    }
    return pivot != null;
  }

  /** Takes multiples of each direction off the others, for as long as that makes one shorter. */
  void shorten() {
    boolean shortened = true;
    for (int round = 0; shortened && round < Long.SIZE; round++) {
      shortened = false;
      for (int i = 0; i < directions.size(); i++) {
        for (int j = 0; j < directions.size(); j++) {
          Direction way = directions.get(i);
          Direction other = directions.get(j);
          Direction rest = way.plus(other, -Math.round(way.dot(other) / other.dot(other)));
          if (i != j && rest.dot(rest) < way.dot(way)) {
            directions.set(i, rest);
            shortened = true;
          }
        }
      }
    }
  }

  /** Two sides may be equal by chance, so the first such comparison is not always the one. */
  private int equationBrokenBy(Direction way, int target, Dice dice) {
    int found = -1;
    for (int i = 0; i < target && (found < 0 || dice.oneIn(3)); i++) {
      if (experiment.base.gap(i) == 0
          && way.ahead(i).orElse(0) != 0
          && !way.ahead(i).equals(way.behind(i))) {
        found = i;
      }
    }
    return found;
  }

  private void stretch(Direction pivot, int equation) {
    for (long modulus : moduli) {
      Direction stretched = new Direction(experiment, pivot.times(modulus));
      if (stretched.slope(equation).orElse(1) == 0) {
        directions.add(stretched);
        return;
      }
    }
  }

  /**
   * Recombines the directions, by Euclid's algorithm on their slopes, until only one changes a
   * comparison, and by as little as possible. Gives that one, or null if none changes it.
   */
  @Nullable Direction isolate(int comparison) {
    long[] slopes = directions.stream().mapToLong(way -> way.slope(comparison).orElse(0)).toArray();
    int pivot = -1;
    for (int i = 0; i < slopes.length; i++) {
      int other = i;
      if (pivot < 0 && slopes[i] != 0) {
        pivot = i;
        continue;
      }
      while (slopes[other] != 0) {
        directions.set(
            pivot,
            directions.get(pivot).plus(directions.get(other), -(slopes[pivot] / slopes[other])));
        slopes[pivot] %= slopes[other];
        int swapped = pivot;
        pivot = other;
        other = swapped;
      }
    }
    return pivot < 0 ? null : directions.get(pivot);
  }
}
