package org.necessity.generators.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Tape;

/**
 * Moves one argument, and solves with the others for the equations that this broke. That walks
 * along equations which are not linear, where no fixed direction stays on them.
 */
final class Wanderer {
  private static final long MOST_REACH = 1L << 56;
  private static final int WALKS = 16;
  private static final int REPAIRS = 3;
  private static final int REPAIR_RUNS = 12;

  private final Deck deck;
  private final Dice dice;
  private final Predicate<Tape> play;
  private final Constants constants;

  Wanderer(Deck deck, Dice dice, Predicate<Tape> play, Constants constants) {
    this.deck = deck;
    this.dice = dice;
    this.play = play;
    this.constants = constants;
  }

  void wander(Tape start) {
    int[] cells = deck.integerCells(start);
    if (cells.length < 2) {
      return;
    }
    Comparisons before = new Experiment(deck, play, start, cells, 1).base;
    boolean onEquation = IntStream.range(0, before.size()).anyMatch(i -> before.gap(i) == 0);
    int last = before.size() - 1;
    int goal = last >= 0 && !deck.probes().sawSign(before.site(last), 0) ? last : -1;
    for (int walk = onEquation ? WALKS : goal >= 0 ? WALKS / 4 : 0; walk > 0; walk--) {
      int moved = cells.length - 1 - dice.small(2) - dice.small(cells.length - 1);
      Tape tape = start.copy();
      // A product can equal a constant only where each factor divides it.
      boolean factors = !onEquation || dice.oneIn(3);
      tape.set(cells[moved], factors ? constants.divisor() : near(tape.get(cells[moved])));
      repair(tape, neighbours(tape, cells, moved), before, factors ? goal : -1);
    }
  }

  private long near(long value) {
    long reach = 1 + ((Math.abs(value % MOST_REACH) * 4) >> dice.below(6));
    return value + dice.bits() % (reach + 1);
  }

  /**
   * Mostly the other arguments of the same call, since those of others have guards of their own.
   */
  private int[] neighbours(Tape tape, int[] cells, int moved) {
    int[] near =
        IntStream.rangeClosed(moved - 2, moved + 2)
            .filter(i -> i != moved && i >= 0 && i < cells.length)
            .map(i -> cells[i])
            .toArray();
    int[] fellows =
        Arrays.stream(near)
            .filter(cell -> tape.moveOf(cell) == tape.moveOf(cells[moved]))
            .toArray();
    return fellows.length == 0 || dice.oneIn(4) ? near : fellows;
  }

  /** Solves in turn for the equations of an earlier run, and for its comparison {@code goal}. */
  private void repair(Tape broken, int[] free, Comparisons before, int goal) {
    Optional<Tape> tape = Optional.of(broken);
    for (int round = 1; round <= REPAIRS && tape.isPresent(); round++) {
      Experiment experiment = new Experiment(deck, play, tape.get(), free, round * REPAIR_RUNS);
      Comparisons now = experiment.base;
      tape =
          IntStream.range(0, now.size())
              .filter(
                  i ->
                      now.gap(i) != 0
                          && (before.gapAt(now, i).orElse(1) == 0
                              || (goal >= 0 && now.site(i) == before.site(goal))))
              .boxed()
              .findFirst()
              .flatMap(
                  target -> new Pursuit(experiment, target, constants.someModuli(), dice).close());
    }
  }
}
