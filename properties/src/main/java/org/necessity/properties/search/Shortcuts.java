package org.necessity.properties.search;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.shrink.Shrinker;
import org.necessity.generators.shrink.Shrunk;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Interest;
import org.necessity.generators.tape.Tape;
import org.necessity.properties.monitor.Monitors;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * Looks for an attack of fewer steps that starts like a known one. Java's collections offer dozens
 * of ways to one end, too many for the shrinker to put to the referee, so this runs on the machine.
 */
final class Shortcuts {
  /** The steps for all the looks at one finding together. */
  private static final long STEPS = 60_000;

  /** An attack of fewer steps than this leaves no room for a detour. */
  private static final int SHORTEST = 4;

  /** How many endings are tried after a move that reached something new. */
  private static final int FOLLOW_UPS = 12;

  private static final int LOOKS = 6;

  private final Deck deck;
  private final Monitors monitors;
  private final Dice dice = new Dice(0);

  private Shortcuts(Subject subject, Spec spec) {
    deck = new Deck(subject, dice, Interest.of(subject.referee().module()));
    monitors = new Monitors(subject, deck, dice);
    monitors.watch(Set.of(spec.name()));
    monitors.insist(true);
    deck.watchWith(monitors);
  }

  /** The simplest of a shrunk client and of the shortcuts that are found, each shrunk in turn. */
  static Shrunk improve(Subject subject, Spec spec, Shrunk first) {
    if (subject.referee().module().imports().isEmpty() || first.client().size() < SHORTEST) {
      return first;
    }
    Shortcuts shortcuts = new Shortcuts(subject, spec);
    Referee referee = subject.referee();
    Shrunk best = first;
    for (int look = 0; look < LOOKS && best.client().size() >= SHORTEST; look++) {
      Shrunk known = best;
      best =
          shortcuts
              .shorterThan(known.client())
              .filter(
                  client ->
                      referee.check(client).isEmpty() && referee.hear(client, spec).violated())
              .map(client -> Shrinker.of(subject).shrink(client, spec))
              .filter(other -> other.client().size() < known.client().size())
              .orElse(known);
    }
    return best;
  }

  private Optional<Client> shorterThan(Client known) {

    deck.allow(Long.MAX_VALUE);
    deck.follow(known);
    int most = known.size() - 1;
    Tape route = deck.played().copy();
    Deque<Tape> promising = new ArrayDeque<>();
    for (int runs = 0; steps() < STEPS && runs < STEPS; runs++) {
      long start = steps();
      deck.allow(start + most);
      if (!promising.isEmpty()) {
        deck.play(promising.pop(), most);
      } else if (dice.oneIn(4)) {
        deck.playVariant(route, route, most);
      } else {
        deck.play(route.essence(dice.late(Math.min(most, route.size() + 1))), most);
      }
      if (monitors.suspected() != null) {
        long taken = steps() - start;
        Client client = deck.write(deck.played().copy(), monitors);
        // An attacker nearly always costs a statement that is no step.
        if (taken + client.classes().size() < known.size()) {
          return Optional.of(client);
        }
      }
      deck.novelties().stream()
          .filter(novelty -> novelty.moves() < most && novelty.moves() >= most - 2)
          .findFirst()
          .ifPresent(
              novelty ->
                  promising.addAll(
                      Collections.nCopies(FOLLOW_UPS, deck.played().essence(novelty.moves()))));
    }
    return Optional.empty();
  }

  private long steps() {
    return deck.tally().steps();
  }
}
