package org.necessity.generators.tape;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Ref;

/** The moves that only the client's own objects take part in. Each says whether it did anything. */
final class Household {
  /** Each actor needs a bit in {@link Ref#holders}. */
  private static final int MOST_ACTORS = 31;

  private final Player player;
  private final Hand hand;

  Household(Player player) {
    this.player = player;
    hand = player.hand;
  }

  boolean play(long[] cells, int at) {
    long operand = cells[at + Move.RECEIVER];
    return switch ((int) cells[at + Move.WHAT]) {
      case Move.MAKE -> make((int) operand);
      case Move.DROP -> drop(hand.find(operand), true);
      case Move.PASS ->
          pass(hand.attacker(cells[at + Move.ACTOR]), hand.find(operand), cells[at + Move.FLAGS]);
      default -> false;
    };
  }

  private boolean make(int attacker) {
    if (attacker >= 0 && hand.actors.size() == MOST_ACTORS) {
      return false;
    }
    player.tally.steps++;
    Ref made = player.machine.newExternal(attacker);
    if (attacker >= 0) {
      hand.enrol(made);
    } else {
      hand.take(made, 0);
    }
    if (player.scribe != null) {
      player.scribe.made(made, attacker);
    }
    player.result = made;
    return true;
  }

  /** Lets go of an object: in a step of its own, or by the step before being its last use. */
  boolean drop(@Nullable Ref ref, boolean ownStep) {
    if (ref == null || ref.actorBit() != 0 || !Hand.has(ref)) {
      return false;
    }
    hand.release(ref, 0);
    if (player.scribe != null) {
      player.scribe.dropped(ref, ownStep);
    }
    return true;
  }

  private boolean pass(@Nullable Ref attacker, @Nullable Ref ref, long flags) {
    if (attacker == null || ref == null) {
      return false;
    }
    int before = ref.holders();
    int bit = attacker.actorBit();
    if ((before & bit) != 0 && !Hand.has(ref)) {
      hand.take(ref, 0);
    } else if (Hand.has(ref) && (flags & Move.DISCARD) != 0 && ref.actorBit() == 0) {
      hand.release(ref, (before | bit) & ~Ref.MAIN);
    } else if (Hand.has(ref)) {
      player.world.setHolders(ref, before ^ bit);
    } else {
      return false;
    }
    player.news.passed(ref);
    if (player.scribe != null) {
      player.scribe.passed(attacker, ref);
    }
    return true;
  }
}
