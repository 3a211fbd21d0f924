package org.necessity.generators.solve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.necessity.bytecode.subject.Probes;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Tape;

/** Picks the comparisons of a run that have an outcome never seen, and pursues them. */
public final class Solver {
  private static final int RUNS = 1200;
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

  public void solve(Tape tape) {
    Experiment experiment = new Experiment(deck, play, tape, RUNS);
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
