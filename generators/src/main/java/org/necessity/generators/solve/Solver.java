package org.necessity.generators.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.necessity.bytecode.subject.Probes;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Tape;

/** Picks the comparisons of a run that have an outcome never seen, and pursues them. */
public final class Solver {
  private static final int RUNS = 1200;
  private static final long MOST_REACH = 1L << 56;
  private static final int WALKS = 16;
  private static final int WALK_RUNS = 12;
  private static final int END_RUNS = 24;
  private static final int MOST_TARGETS = 4;
  private static final int MOST_MODULI = 16;

  private final Deck deck;
  private final Dice dice;
  private final Predicate<Tape> play;
  private final List<Long> moduli;
  private final Map<Integer, Integer> attempts = new HashMap<>();

  /**
   * Makes a solver. It reports nothing: what it finds shows in the runs that it has played.
   *
   * @param play plays a tape on the deck, and says whether the search may go on
   */
  public Solver(Deck deck, List<Long> constants, Dice dice, Predicate<Tape> play) {
    this.deck = deck;
    this.dice = dice;
    this.play = play;
    moduli = constants.stream().filter(constant -> constant > 1).distinct().sorted().toList();
  }

  /** Pursues a run's comparisons that have an outcome never seen. */
  public void solve(Tape tape) {
    Experiment experiment = new Experiment(deck, play, tape, deck.integerCells(tape), RUNS);
    Comparisons base = experiment.base;
    Set<Integer> sites = new HashSet<>();
    int pursued = 0;
    for (int i = base.size() - 1;
        i >= 0 && pursued < MOST_TARGETS && !experiment.exhausted();
        i--) {
      if (sites.add(base.site(i)) && worthwhile(base.site(i), base.gap(i), base.size())) {
        pursued++;
        boolean closed = new Pursuit(experiment, i, someModuli(), dice).close();
        attempts.merge(base.site(i), closed ? 0 : 1, Integer::sum);
      }
    }
  }

  /**
   * Pursues the comparisons of the last move with integers, by its own arguments, whatever was seen
   * of them. A guard that must be passed again and again is nothing new the second time.
   */
  public void solveEnd(Tape start) {
    Tape tape = start.copy();
    int[] cells = deck.integerCells(tape);
    int[] last =
        Arrays.stream(cells)
            .filter(cell -> tape.moveOf(cell) == tape.moveOf(cells[cells.length - 1]))
            .toArray();
    Experiment experiment = new Experiment(deck, play, tape, last, END_RUNS);
    Comparisons base = experiment.base;
    for (int i = base.size() - 1; i >= 0 && !experiment.exhausted(); i--) {
      int target = i;
      if (base.gap(i) != 0
          && experiment.units.stream().anyMatch(way -> way.slope(target).orElse(0) != 0)) {
        new Pursuit(experiment, i, someModuli(), dice).close();
      }
    }
  }

  /**
   * Moves one argument, and solves with the others for an equation that this broke. That walks
   * along an equation which is not linear, where no fixed direction stays on it.
   */
  public void wander(Tape start) {
    int[] cells = deck.integerCells(start);
    if (cells.length < 2) {
      return;
    }
    Comparisons before = new Experiment(deck, play, start, cells, 1).base;
    if (IntStream.range(0, before.size()).noneMatch(i -> before.gap(i) == 0)) {
      return;
    }
    for (int walk = 0; walk < WALKS; walk++) {
      int moved = cells.length - 1 - dice.small(2) - dice.small(cells.length - 1);
      Tape tape = start.copy();
      long value = tape.get(cells[moved]);
      long reach = 1 + ((Math.abs(value % MOST_REACH) * 4) >> dice.below(6));
      tape.set(cells[moved], value + dice.bits() % (reach + 1));
      Experiment experiment = new Experiment(deck, play, tape, neighbours(cells, moved), WALK_RUNS);
      Comparisons now = experiment.base;
      IntStream.range(0, now.size())
          .filter(i -> now.gap(i) != 0 && before.gapAt(now, i).orElse(1) == 0)
          .findFirst()
          .ifPresent(broken -> new Pursuit(experiment, broken, someModuli(), dice).close());
    }
  }

  private static int[] neighbours(int[] cells, int moved) {
    return IntStream.rangeClosed(moved - 2, moved + 2)
        .filter(i -> i != moved && i >= 0 && i < cells.length)
        .map(i -> cells[i])
        .toArray();
  }

  /** A site that resists is tried less and less. One that is done is now and then tried anew. */
  private boolean worthwhile(int site, long gap, int comparisons) {
    Probes probes = deck.probes();
    boolean unseen = !probes.sawSign(site, 0) || !probes.sawSign(site, -Long.signum(gap));
    int odds = 1 + attempts.getOrDefault(site, 0) / 16;
    return gap != 0 && dice.oneIn(unseen ? Math.min(odds, 16) : 2 * comparisons);
  }

  private long[] someModuli() {
    return moduli.stream()
        .filter(modulus -> dice.below(moduli.size()) < MOST_MODULI)
        .mapToLong(Long::longValue)
        .toArray();
  }
}
