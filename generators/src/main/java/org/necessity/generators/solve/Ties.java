package org.necessity.generators.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Interest;
import org.necessity.generators.tape.Tape;
import org.necessity.runtime.syntax.Client;

/** Finds how a client's integers can move together so that each equation on its path stays true. */
public final class Ties {
  private static final int RUNS = 400;

  private final Deck deck;
  private final long[] moduli;

  public Ties(Subject subject) {
    Dice dice = new Dice(0);
    deck = new Deck(subject, dice, Interest.NONE);
    moduli = new Constants(subject.catalog().constants(), dice).someModuli();
  }

  /**
   * Steps that keep the equations if they are linear, or remainders of what is.
   *
   * @param literals the client's integers; a step has an offset for each
   */
  public List<long[]> of(Client client, long[] literals) {
    deck.follow(client);
    Tape tape = deck.played();
    Experiment experiment = new Experiment(deck, this::play, tape, deck.integerCells(tape), RUNS);
    Lattice lattice = new Lattice(experiment, moduli);
    for (int i = 0; i < experiment.base.size() && !experiment.exhausted(); i++) {
      if (experiment.base.gap(i) == 0) {
        lattice.keep(i);
      }
    }
    int[] arguments = match(literals, experiment.origin());
    lattice.shorten();
    return withDiagonals(lattice.directions).stream()
        .map(way -> Arrays.stream(arguments).mapToLong(i -> i < 0 ? 0 : way.offsets[i]).toArray())
        .toList();
  }

  /** Where a bound blocks two directions, their sum or their difference may run along it. */
  private static List<Direction> withDiagonals(List<Direction> basis) {
    List<Direction> ways = new ArrayList<>(basis);
    List<Direction> tied = basis.stream().filter(way -> way.dot(way) > 1).toList();
    for (int i = 0; i < tied.size(); i++) {
      for (Direction other : tied.subList(0, i)) {
        if (other.overlaps(tied.get(i))) {
          ways.add(tied.get(i).plus(other, 1));
          ways.add(tied.get(i).plus(other, -1));
        }
      }
    }
    return ways;
  }

  private boolean play(Tape tape) {
    deck.play(tape, 0);
    return true;
  }

  /** For each literal the argument that it became, or -1. Equal ones are taken in their order. */
  private static int[] match(long[] literals, long[] arguments) {
    int[] matched = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      int twin = ArrayUtils.lastIndexOf(literals, literals[i], i - 1);
      int next = ArrayUtils.indexOf(arguments, literals[i], twin < 0 ? 0 : matched[twin] + 1);
      matched[i] = next < 0 && twin >= 0 ? matched[twin] : next;
    }
    return matched;
  }
}
