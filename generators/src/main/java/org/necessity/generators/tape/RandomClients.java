package org.necessity.generators.tape;

import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.syntax.Client;

/** Unguided clients made of the same moves as the search's. For one thread at a time. */
public final class RandomClients {
  private final Deck deck;
  private final Dice dice;

  public RandomClients(Subject subject, long seed) {
    dice = new Dice(seed);
    deck = new Deck(subject, dice, Interest.HOLDERS);
  }

  /** A client of about {@code moves} moves, at most, none of which gets stuck unless it is last. */
  public Client next(int moves) {
    deck.improvise(1 + dice.below(moves));
    return deck.write(deck.played().copy(), Watcher.BLIND);
  }
}
