package org.necessity.properties.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.necessity.bytecode.subject.RefList;
import org.necessity.bytecode.subject.Shape;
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
  /** The steps of one look. */
  private static final long STEPS = 40_000;

  /** An attack of fewer steps than this leaves no room for a detour. */
  private static final int SHORTEST = 4;

  /** How many endings are tried after a move that came by a new class of object. */
  private static final int FOLLOW_UPS = 48;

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
      Client client = shortcuts.shorterThan(best.client()).orElse(null);
      if (client == null) {
        break;
      } else if (referee.check(client).isEmpty() && referee.hear(client, spec).violated()) {
        Shrunk other = Shrinker.of(subject).shrink(client, spec);
        best = other.client().size() < best.client().size() ? other : best;
      }
    }
    return best;
  }

  private Optional<Client> shorterThan(Client known) {
    deck.allow(Long.MAX_VALUE);
    deck.follow(known);
    int most = known.size() - 1;
    Tape route = deck.played().copy();
    List<Tape> stems = new ArrayList<>();
    for (int moves = 1; moves < most && moves <= route.size(); moves++) {
      stems.add(route.essence(moves));
    }
    int onRoute = stems.size();
    Map<Shape, Integer> nearest = new HashMap<>();
    Deque<Tape> promising = new ArrayDeque<>();
    long end = steps() + STEPS;
    for (int runs = 0; onRoute > 0 && steps() < end && runs < STEPS; runs++) {
      long start = steps();
      boolean varies = promising.isEmpty() && dice.oneIn(4);
      if (varies) {
        deck.allow(start + most);
        deck.playVariant(route, route, most);
      } else {
        int among = dice.oneIn(2) ? onRoute : stems.size();
        Tape stem = promising.isEmpty() ? stems.get(dice.below(among)) : promising.pop();
        deck.allow(start + Math.min(most, stem.size() + 1 + dice.below(2)));
        deck.playChain(stem, most);
      }
      int taken = (int) (steps() - start);
      if (monitors.suspected() != null) {
        Client client = deck.write(deck.played().copy(), monitors);
        // An attacker nearly always costs a statement that is no step.
        if (taken + client.classes().size() < known.size()) {
          return Optional.of(client);
        }
      } else if (!varies && taken < most && isNewRoute(nearest, taken)) {
        promising.addAll(Collections.nCopies(FOLLOW_UPS, deck.played().copy()));
        stems.add(promising.getLast());
      }
    }
    return Optional.empty();
  }

  /** Whether the last run came by a class of object in fewer steps than any before it. */
  private boolean isNewRoute(Map<Shape, Integer> nearest, int taken) {
    RefList objects = deck.world().all();
    Shape newest = objects.get(objects.size() - 1).shape;
    boolean sooner = taken < nearest.getOrDefault(newest, Integer.MAX_VALUE);
    boolean useful = sooner && newest.operations.length > 0 && deck.world().externals().size() == 1;
    if (useful) {
      nearest.put(newest, taken);
    }
    return useful;
  }

  private long steps() {
    return deck.tally().steps();
  }
}
