package org.necessity.properties.search;

import java.util.List;
import java.util.function.Consumer;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Tape;

/** Plays runs on a deck, keeps those that reach something new, and builds on them. */
final class Leads {
  /** How many moves longer than its lead a cousin may be. */
  private static final int DRIFT = 8;

  /** How many steps without news make a plateau. */
  private static final long PATIENCE = 200_000;

  private final Deck deck;
  private final Dice dice;
  private final Frontier frontier;
  private final Consumer<Tape> playExactly;
  private long lastNews;

  /**
   * Starts with no leads.
   *
   * @param playExactly plays and reviews a tape with no fresh moves, unless the search must stop
   */
  Leads(Deck deck, Dice dice, Consumer<Tape> playExactly) {
    this.deck = deck;
    this.dice = dice;
    this.playExactly = playExactly;
    frontier = new Frontier(dice);
  }

  boolean isEmpty() {
    return frontier.isEmpty();
  }

  /** Keeps what the last run found, and gives it. */
  List<Lead> admit() {
    if (deck.novelties().isEmpty()) {
      return List.of();
    }
    lastNews = steps();
    return frontier.admit(deck.novelties(), deck.played());
  }

  /** Plays one run: from nothing, or from a lead. */
  void fuzz() {
    // When short runs dry up, about half of the time goes to long ones.
    boolean lengthy = steps() - lastNews > PATIENCE && dice.oneIn(16);
    int scale = lengthy ? 7 + dice.below(2) : dice.small(4);
    if (frontier.isEmpty() || dice.oneIn(6)) {
      deck.improvise(8 + dice.below(16 << scale));
      return;
    }
    Lead lead = frontier.choose();
    trimIfDue(lead);
    long before = steps();
    int fresh = 1 + dice.below(8 << scale);
    Tape parent = dice.oneIn(2) ? lead.tape : lead.cousin;
    if (dice.oneIn(4)) {
      deck.play(parent, fresh);
    } else if (lead.trimmed && dice.oneIn(3)) {
      drift(lead);
    } else {
      deck.playVariant(parent, anyTape(), fresh);
    }
    lead.spent += steps() - before + 1;
  }

  /** Mostly the lead that came closest at a comparison whose sides were never equal. */
  Lead toSolve() {
    Lead lead = dice.oneIn(4) ? frontier.choose() : frontier.best(deck.probes()::isOpen);
    trimIfDue(lead);
    return lead;
  }

  Tape anyTape() {
    return frontier.any().tape;
  }

  /**
   * Takes a step among the runs that reach a lead's feature. The first of them is often a freak,
   * such as an account paying itself, and several edits away from any attack.
   */
  private void drift(Lead lead) {
    Tape donor = anyTape();
    if (deck.probes().reaches(lead.feature, () -> deck.playVariant(lead.cousin, donor, 1))) {
      Tape played = deck.played();
      boolean near = played.essentials(played.size()) <= lead.tape.size() + DRIFT;
      lead.cousin = near ? played.essence(played.size()) : lead.tape;
    }
  }

  /** Trims a lead once that costs no more than it has been given already. */
  private void trimIfDue(Lead lead) {
    if (2 * lead.spent > (long) lead.tape.size() * lead.tape.size()) {
      trim(lead);
    }
  }

  void trim(Lead lead) {
    if (!lead.trimmed) {
      lead.trimmed = true;
      lead.tape =
          deck.trim(
              lead.tape,
              tape -> deck.probes().reaches(lead.feature, () -> playExactly.accept(tape)));
      lead.cousin = lead.tape;
    }
  }

  private long steps() {
    return deck.tally().steps();
  }
}
