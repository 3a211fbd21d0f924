package org.necessity.generators.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Tape;

/** One tape, played again and again with its integer arguments shifted. */
final class Experiment {
  /** Only the last arguments of a tape are varied. */
  private static final int MOST_VARIABLES = 12;

  /** The comparisons of the tape as it is. */
  final Comparisons base;

  /** For each argument, the direction that shifts it alone. */
  final List<Direction> units = new ArrayList<>();

  private final Deck deck;
  private final Predicate<Tape> play;
  private final Tape tape;
  private final int[] cells;
  private final long[] origin;
  private final int first;
  private int runsLeft;

  /** The offsets of the first run that made the most comparisons, and how many those were. */
  private long[] furthest = {};

  private int mostCompared = -1;

  /** The moves that must take effect for the comparisons after them to count. */
  private int[] needed = {};

  /**
   * Makes an experiment.
   *
   * @param play plays a tape on the deck, and says whether the search may go on
   * @param all the cells that may be varied
   */
  Experiment(Deck deck, Predicate<Tape> play, Tape start, int[] all, int runs) {
    this.deck = deck;
    this.play = play;
    tape = start.copy();

    cells = Arrays.copyOfRange(all, Math.max(0, all.length - MOST_VARIABLES), all.length);
    origin = Arrays.stream(cells).mapToLong(tape::get).toArray();
    first = cells.length == 0 ? 0 : tape.moveOf(cells[0]);
    runsLeft = cells.length == 0 ? 0 : runs;
    base = run(new long[cells.length]);
    for (int i = 0; i < cells.length; i++) {
      long[] unit = new long[cells.length];
      unit[i] = 1;
      units.add(new Direction(this, unit));
    }
  }

  /**
   * Counts a run as off the path once a move fails that took effect in the base run, which must be
   * the deck's last. A later comparison may well be reached, but not in the state that matters.
   */
  void keepEffects() {
    Tape played = deck.played();
    needed = IntStream.range(first, played.size()).filter(move -> !played.isInert(move)).toArray();
  }

  int variables() {
    return cells.length;
  }

  /** The arguments, unshifted. */
  long[] origin() {
    return origin.clone();
  }

  boolean exhausted() {
    return runsLeft <= 0;
  }

  /** The tape with each argument shifted by its offset, good until the next run. */
  Tape shifted(long[] offsets) {
    for (int i = 0; i < cells.length; i++) {
      tape.set(cells[i], origin[i] + offsets[i]);
    }
    return tape;
  }

  /** The tape of the run that got past the most comparisons, if that is more than at first. */
  Optional<Tape> furthest() {
    return mostCompared > base.size() ? Optional.of(shifted(furthest)) : Optional.empty();
  }

  /** The comparisons with each argument shifted by its offset; none once it is exhausted. */
  Comparisons run(long[] offsets) {
    Comparisons log = new Comparisons();
    if (runsLeft-- > 0) {
      Tape moved = shifted(offsets);

      deck.probes()
          .listen(
              (site, left, right) -> {
                if (deck.position() > first) {
                  log.add(deck.position(), site, left, right);
                }
              });
      if (!play.test(moved)) {
        runsLeft = 0;
      }
      deck.probes().listen(null);
      Tape played = deck.played();
      for (int move : needed) {
        if (move < played.size() && played.isInert(move)) {
          log.cutAfter(move + 1);
        }
      }
    }
    if (log.size() > mostCompared) {
      mostCompared = log.size();
      furthest = offsets;
    }
    return log;
  }
}
