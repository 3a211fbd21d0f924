package org.necessity.properties.search;

import java.util.ArrayList;
import java.util.List;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Tape;

/** The tapes that reached something new, and the choice of which to build on next. */
final class Frontier {
  /** The most moves kept in all, so that a night's search stays in a small heap. */
  private static final int MOST_MOVES = 1 << 17;

  private final List<Lead> leads = new ArrayList<>();
  private final Dice dice;
  private int moves;

  /** A kept tape. */
  static final class Lead {
    final Tape tape;

    /** It was the first to take a branch, or to get an outcome from a comparison. */
    final boolean major;

    /** The steps spent on it, of which a major lead gets more. */
    private long spent;

    Lead(Tape tape, boolean major) {
      this.tape = tape;
      this.major = major;
    }

    void charge(long steps) {
      spent += (steps + 1) * (major ? 1 : 4);
    }
  }

  Frontier(Dice dice) {
    this.dice = dice;
  }

  boolean isEmpty() {
    return leads.isEmpty();
  }

  void add(Tape tape, boolean major) {
    while (moves > MOST_MOVES) {
      int first = dice.below(leads.size());
      int victim = leads.get(first).major ? dice.below(leads.size()) : first;
      moves -= leads.remove(victim).tape.size();
    }
    leads.add(new Lead(tape, major));
    moves += tape.size();
  }

  /** Of a recent lead and any other, the one that has had less attention. */
  Lead choose() {
    Lead recent =
        leads.get(
            leads.size()
                - 1
                - dice.below(1 + dice.below(Math.min(leads.size(), 1 << dice.below(6)))));
    Lead other = any();
    return recent.spent <= other.spent ? recent : other;
  }

  Lead any() {
    return leads.get(dice.below(leads.size()));
  }
}
