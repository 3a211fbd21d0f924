package org.necessity.generators.tape;

import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.RefList;

/** Draws the operands of moves from what the client holds and what it can write. */
final class Values {
  private static final int NULL_BITS = 6;

  private final Repertoire repertoire;
  private final Operands operands;
  private final Hand hand;
  private final Machine machine;
  private final Dice dice;
  private final Temper temper;
  private final Integers integers;
  private final boolean callsBack;

  Values(Player player, Dice dice, Temper temper) {
    repertoire = player.repertoire;
    operands = player.operands;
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
    return dice.oneIn(temper.nullOdds) ? Move.NULL : one(pool);
  }

  /**
   * Draws an argument into both a move and its call; false if the client can write no such value.
   *
   * @param newest whether to lean towards the youngest object, which was just made for this
   */
  boolean fill(int kind, long[] cells, int cell, Call call, int index, boolean newest) {
    RefList pool = hand.pool(kind);
    if (newest
        || pool.size() == 0
        || (kind == Kind.OBJECT && callsBack)
        || machine.literals(kind) > 0) {
      cells[cell] =
          newest && pool.size() > 0 && dice.oneIn(2) ? pool.get(pool.size() - 1).id() : draw(kind);
      return operands.argument(kind, cells, cell, call, index);
    }
    // The usual case needs no search for what the cell means, and only one draw.
    int choice = dice.below(pool.size() << NULL_BITS);
    Ref ref = pool.get(choice >> NULL_BITS);
    boolean isNull = (choice & ((1 << NULL_BITS) - 1)) * temper.nullOdds < 1 << NULL_BITS;
    cells[cell] = isNull ? Move.NULL : ref.id();
    call.refs[index] = isNull ? null : ref;
    return true;
  }

  /** Whether every value of a kind that the client can write is null or an object that it holds. */
  boolean onlyObjects(int kind) {
    return repertoire.nullable[kind] && machine.literals(kind) == 0;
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
