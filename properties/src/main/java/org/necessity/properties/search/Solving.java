package org.necessity.properties.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Feature;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.generators.solve.Solver;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Tape;

/** Decides when the solver runs, and on what. */
final class Solving {
  /** The solver gets one step in this many: more while new leads are waiting. */
  private static final int EAGER_SHARE = 2;

  private static final int IDLE_SHARE = 5;
  private static final int LEAST_GAP = 64;
  private static final int BACKLOG = 1024;

  /** Taking a move's guards in turn can cost thousands of steps, so plain runs go first. */
  private static final long HEAD_START = 10_000;

  private final Deck deck;
  private final Dice dice;
  private final Leads leads;
  private final Solver solver;
  private final Runnable review;
  private final boolean hasIntegers;
  private final Deque<Lead> waiting = new ArrayDeque<>();
  private long due;

  /**
   * Starts with nothing to solve.
   *
   * @param review keeps what the deck's last run found
   */
  Solving(Catalog catalog, Deck deck, Dice dice, Leads leads, Solver solver, Runnable review) {
    this.deck = deck;
    this.dice = dice;
    this.leads = leads;
    this.solver = solver;
    this.review = review;
    hasIntegers =
        Stream.concat(
                catalog.operations().stream().flatMap(operation -> operation.params().stream()),
                catalog.callbacks().stream().map(Operation::result))
            .anyMatch(
                kind -> kind != Kind.NONE && catalog.kinds().get(kind).sort() == Kind.Sort.INTEGER);
  }

  /** Queues a new lead if it reached a new comparison, or came closer at one that resists. */
  void consider(Lead lead) {
    Feature feature = lead.feature;
    boolean newOutcome = feature.major() && feature.sort() == Feature.Sort.CLOSENESS;
    if (hasIntegers && (newOutcome || deck.probes().isOpen(feature))) {
      waiting.removeIf(
          older -> older.feature.family() == feature.family() && !older.feature.major());
      if (waiting.size() == BACKLOG) {
        waiting.removeFirst();
      }
      waiting.addLast(lead);
      due = Math.min(due, deck.tally().steps() + 4 * LEAST_GAP);
    }
  }

  boolean isDue() {
    return hasIntegers && deck.tally().steps() >= due && !leads.isEmpty();
  }

  void work() {
    long before = deck.tally().steps();
    boolean eager = !waiting.isEmpty();
    Lead lead = eager ? waiting.removeLast() : leads.toSolve();
    if (eager) {
      if (lead.feature.major()) {
        leads.trim(lead);
      }
      solver.solve(lead.tape);
      solver.solveEnd(lead.tape.encore(1));
      if (!lead.feature.major()) {
        // Its last move brought a comparison closer, so one more like it may do so again.
        passGuards(deck.sequel(lead.tape));
      }
      solver.wander(lead.tape);
    } else {
      retry(lead);
    }
    long spent = deck.tally().steps() - before;
    lead.spent += spent / IDLE_SHARE;
    due = deck.tally().steps() + (spent + LEAST_GAP) * ((eager ? EAGER_SHARE : IDLE_SHARE) - 1);
  }

  private void passGuards(Tape tape) {
    if (deck.tally().steps() >= HEAD_START) {
      solver.passGuards(tape);
    }
  }

  private void retry(Lead lead) {
    switch (dice.below(6)) {
      case 0 -> solver.wander(lead.tape);
      case 1 -> solver.solveEnd(lead.tape.encore(1 + dice.small(4)));
      case 2 -> {
        deck.play(lead.tape, 1);
        review.run();
        solver.solveEnd(deck.played());
      }
      case 3 -> passGuards(deck.sequel(lead.tape));
      case 4 -> {
        deck.playVariant(lead.tape, leads.anyTape(), 0);
        review.run();
        passGuards(deck.played());
      }
      default -> {
        deck.playVariant(lead.tape, leads.anyTape(), 1);
        review.run();
        solver.solve(deck.played());
      }
    }
  }
}
