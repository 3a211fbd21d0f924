package org.necessity.generators.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.necessity.bytecode.subject.Probes;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Tape;

/** Picks the comparisons of a run that have an outcome never seen, and pursues them. */
public final class Solver {
  private static final int RUNS = 1200;
  private static final int END_RUNS = 40;
  private static final int GUARD_RUNS = 200;
  private static final int MOST_TARGETS = 4;
  private static final int MOST_GUARDS = 6;

  private final Deck deck;
  private final Dice dice;
  private final Predicate<Tape> play;
  private final Constants constants;
  private final Wanderer wanderer;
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
    this.constants = new Constants(constants, dice);
    wanderer = new Wanderer(deck, dice, play, this.constants);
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
        boolean closed =
            new Pursuit(experiment, i, constants.someModuli(), dice).close().isPresent();
        attempts.merge(base.site(i), closed ? 0 : 1, Integer::sum);
      }
    }
  }

  /**
   * Pursues the comparisons of the last move with integers, by its own arguments, whatever was seen
   * of them. A guard that must be passed again and again is nothing new the second time.
   */
  public void solveEnd(Tape start) {
    advance(start, this::solveEndOnce);
  }

  private Optional<Tape> solveEndOnce(Tape tape) {
    int[] cells = deck.integerCells(tape);
    int[] last =
        Arrays.stream(cells)
            .filter(cell -> tape.moveOf(cell) == tape.moveOf(cells[cells.length - 1]))
            .toArray();
    Experiment experiment = new Experiment(deck, play, tape, last, END_RUNS);
    Comparisons base = experiment.base;
    for (int i = base.size() - 1; i >= 0 && !experiment.exhausted(); i--) {
      int target = i;
      // Behind an equation, no argument can move alone and so show a slope.
      if (base.gap(i) != 0
          && experiment.units.stream().anyMatch(way -> way.slope(target).orElse(1) != 0)) {
        new Pursuit(experiment, i, constants.someModuli(), dice).close();
      }
    }
    return experiment.furthest();
  }

  /**
   * Gets a last move that does nothing past its guards, one after another and by any arguments,
   * whatever was seen of them.
   */
  public void passGuards(Tape start) {
    advance(start, this::passGuard);
  }

  private Optional<Tape> passGuard(Tape tape) {
    Experiment experiment = new Experiment(deck, play, tape, deck.integerCells(tape), GUARD_RUNS);
    int last = experiment.base.size() - 1;
    int moves = deck.position();
    boolean endsAtGuard = last >= 0 && moves > 0 && experiment.base.move(last) == moves;
    if (!endsAtGuard || !deck.played().isInert(moves - 1)) {
      return Optional.empty();
    }
    experiment.keepEffects();
    new Pursuit(experiment, last, constants.someModuli(), dice).close();
    return experiment.furthest();
  }

  /** Takes a step that may get a run past a guard, and again for each guard that this uncovers. */
  private static void advance(Tape start, Function<Tape, Optional<Tape>> step) {
    Optional<Tape> tape = Optional.of(start);
    for (int guard = 0; guard < MOST_GUARDS; guard++) {
      tape = tape.flatMap(step);
    }
  }

  /** Looks for other solutions of a run's equations, as {@link Wanderer} does. */
  public void wander(Tape start) {
    wanderer.wander(start);
  }

  /** A site that resists is tried less and less. One that is done is now and then tried anew. */
  private boolean worthwhile(int site, long gap, int comparisons) {
    Probes probes = deck.probes();
    boolean unseen = !probes.sawSign(site, 0) || !probes.sawSign(site, -Long.signum(gap));
    int odds = 1 + attempts.getOrDefault(site, 0) / 16;
    return gap != 0 && dice.oneIn(unseen ? Math.min(odds, 16) : 2 * comparisons);
  }
}
