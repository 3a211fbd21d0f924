package org.necessity.generators.tape;

import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.RefList;

/** Draws the operands of moves from what the client holds and what it can write. */
final class Values {
  private final Repertoire repertoire;
  private final Hand hand;
  private final Machine machine;
  private final Dice dice;
  private final Temper temper;
  private final Integers integers;
  private final boolean callsBack;

  Values(Player player, Dice dice, Temper temper) {
    repertoire = player.repertoire;
    hand = player.hand;
    machine = player.machine;
    this.dice = dice;
    this.temper = temper;
    integers = new Integers(dice, player.probes, repertoire.catalog.constants());
    callsBack = !repertoire.catalog.callbacks().isEmpty();
  }

  long draw(int kind) {
    if (repertoire.numeric[kind]) {
      return integers.draw(repertoire.kinds[kind]);
    }
    RefList pool = hand.pool(kind);
    int literals = machine.literals(kind);
    if (literals > 0 && (pool.size() == 0 || dice.oneIn(2))) {
      // The same few values must recur, for a key to be looked up after it was put in.
      int index = dice.oneIn(3) ? dice.small(literals) : dice.late(literals);
      return repertoire.nullable[kind] && dice.oneIn(temper.nullOdds)
          ? Move.NULL
          : Move.literal(index);
    }
    if (kind == Kind.OBJECT && callsBack && hand.actors.size() > 1 && dice.oneIn(2)) {
      return attacker();
    }
    // Arithmetic in place of a branch that the processor could never predict.
    return one(pool) | ((dice.below(temper.nullOdds) - 1) >> 31);
  }

  /** A value in place of {@code old}. */
  long vary(int kind, long old) {
    return repertoire.numeric[kind] ? integers.vary(repertoire.kinds[kind], old) : draw(kind);
  }

  /** Whether a call with this parameter might call back, but there is no attacker to pass. */
  boolean lacksAttacker(int kind) {
    return kind == Kind.OBJECT && callsBack && hand.actors.size() == 1;
  }

  int one(RefList objects) {
    return objects.size() == 0 ? Move.NULL : objects.get(dice.late(objects.size())).id();
  }

  /** One of the attackers, of which there must be one. */
  int attacker() {
    return hand.actors.get(1 + dice.below(hand.actors.size() - 1)).id();
  }
}
