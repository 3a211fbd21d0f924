package org.necessity.generators.tape;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.LongList;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.RefList;

/** Draws moves that suit the present state of a run. */
final class Dealer {
  private static final int TRIES = 6;
  private static final int PASS_RATE = 24;

  final Temper temper = new Temper();
  final Producers producers;
  private final Player player;
  private final Repertoire repertoire;
  private final Hand hand;
  private final Dice dice;
  private final Integers integers;
  private final int attackers;
  private final boolean usesCaller;
  private final boolean passes; private final boolean hides; private final boolean callsBack;

  /** Operations put off until an argument has been made for them. */
  private final int[] intents = new int[4];

  private int intentCount;

  Dealer(Player player, Dice dice, Interest interest) {
    this.player = player;
    this.dice = dice;
    repertoire = player.repertoire;
    hand = player.hand;
    producers = new Producers(repertoire.catalog);
    integers = new Integers(dice, player.probes, repertoire.catalog.constants());
    attackers = repertoire.catalog.attackers().size();
    usesCaller = repertoire.catalog.usesCaller();
    passes = interest == Interest.HOLDERS && attackers > 0; hides = interest != Interest.NONE; callsBack = !repertoire.catalog.callbacks().isEmpty();
  }

  void begin() {
    temper.change(dice, hides);
    intentCount = 0;
  }

  /** Fills in a move that is not a return. */
  void draw(long[] cells, int at) {
    cells[at + Move.ACTOR] = 0;
    cells[at + Move.FLAGS] = 0;
    if (intentCount > 0) {
      deal(cells, at, intents[--intentCount], null, true);
    } else if (player.depth > 0 || !arrange(cells, at)) {
      drawOperation(cells, at);
    }
  }

  void drawReturn(long[] cells, int at, Call callback) {
    int kind = repertoire.catalog.callbacks().get(callback.operation).result();
    cells[at + Move.WHAT] = Move.RETURN;
    cells[at + Move.ARGS] = kind == Kind.NONE ? 0 : operand(kind);
  }

  /** Changes one part of an operation. */
  void redraw(long[] cells, int at) {
    int operation = (int) cells[at + Move.WHAT];
    int[] params = repertoire.params[operation];
    int part = dice.below(params.length * 2 + 2);
    if (part < params.length * 2) {
      int kind = params[part / 2];
      int cell = at + Move.ARGS + part / 2;
      cells[cell] =
          repertoire.numeric[kind]
              ? integers.vary(repertoire.kinds[kind], cells[cell])
              : operand(kind);
    } else if (usesCaller && dice.oneIn(2)) {
      cells[at + Move.ACTOR] = one(hand.actors);
    } else if (repertoire.receivers[operation] != Kind.NONE && (!hides || dice.oneIn(2))) {
      cells[at + Move.RECEIVER] = one(hand.pool(repertoire.receivers[operation]));
    } else if (hides) { cells[at + Move.FLAGS] ^=
          dice.oneIn(3) ? Move.DISCARD : Move.lastUse(dice.below(params.length + 1));
    }
  }

  /** Sometimes draws a move among the client's own objects. */
  private boolean arrange(long[] cells, int at) {
    int roll = dice.below(256);
    int actors = hand.actors.size();
    if (roll < temper.forgetfulness / 4 && hand.pool(Kind.OBJECT).size() > actors) {
      cells[at + Move.WHAT] = Move.DROP;
      cells[at + Move.RECEIVER] = one(hand.pool(Kind.OBJECT));
    } else if (roll == 255) {
      make(cells, at, -1);
    } else if (attackers == 0 || !(usesCaller || passes)) {
      return false;
    } else if (255 - roll
        < temper.disguise * temper.zeal / (3 * actors * actors * actors + 2 * temper.zeal)) {
      make(cells, at, dice.below(attackers));
    } else if (passes && actors > 1 && roll >= 64 && roll < 64 + PASS_RATE) {
      cells[at + Move.WHAT] = Move.PASS;
      cells[at + Move.ACTOR] = oneAttacker();
      cells[at + Move.FLAGS] = dice.oneIn(2) ? Move.DISCARD : 0;
      cells[at + Move.RECEIVER] = dice.late(player.world.all().size());
    } else {
      return false;
    }
    return true;
  }

  private static void make(long[] cells, int at, int attacker) {
    cells[at + Move.WHAT] = Move.MAKE;
    cells[at + Move.RECEIVER] = attacker;
  }

  private void drawOperation(long[] cells, int at) {
    RefList receivers = hand.receivers;
    int[] starters = repertoire.starters;
    int held = receivers.size();
    for (int tries = TRIES; tries > 0 && starters.length + held > 0; tries--) {
      boolean start =
          starters.length > 0 && dice.below(temper.zeal + 2 + 2 * held) < temper.zeal + 2;
      Ref receiver = start ? null : receivers.get(dice.late(held));
      int[] choices = receiver == null ? starters : receiver.shape.operations;
      int operation = choices[dice.below(choices.length)];
      boolean welcome =
          (tries <= 2 || temper.likes(operation)) && (!start || held == 0 || wanted(operation));
      if ((welcome || tries == 1) && !player.tally.resting(operation)) {
        deal(cells, at, operation, receiver, false);
        return;
      }
    }
    make(cells, at, -1);
  }

  /** Most attacks need one or two objects of a class, and each one more slows every monitor. */
  private boolean wanted(int starter) {
    int kind = repertoire.results[starter];
    int made = kind == Kind.NONE ? 0 : Math.min(64, player.world.ofKind(kind).size());
    return made == 0 || dice.below(temper.zeal + 3 * made * made) < temper.zeal;
  }

  /** Fills in an operation, or a move that first makes something for it. */
  private void deal(long[] cells, int at, int operation, @Nullable Ref receiver, boolean putOff) {
    int[] params = repertoire.params[operation];
    int receiverKind = repertoire.receivers[operation];
    if (receiverKind != Kind.NONE) {
      RefList pool = hand.pool(receiverKind);
      if (pool.size() == 0 && !putOff && produce(cells, at, operation, receiverKind)) {
        return;
      }
      cells[at + Move.RECEIVER] =
          receiver != null ? receiver.id() : one(pool);
    }
    for (int i = 0; i < params.length; i++) {
      int kind = params[i];
      int held = hand.pool(kind).size(); if (lacks(kind, held, putOff) && produce(cells, at, operation, kind)) {
        return;
      }
      boolean newest = putOff && held > 0 && dice.oneIn(2);
      cells[at + Move.ARGS + i] = newest ? hand.pool(kind).get(held - 1).id() : operand(kind);
    }
    cells[at + Move.WHAT] = operation;
    if (usesCaller && dice.below(256) < temper.disguise) {
      cells[at + Move.ACTOR] = one(hand.actors);
    }
    if (dice.below(256) < temper.forgetfulness) {
      int operand = dice.below(params.length + 2);
      cells[at + Move.FLAGS] = operand > params.length ? Move.DISCARD : Move.lastUse(operand);
    }
  }

  private boolean lacks(int kind, int held, boolean putOff) {
    if (repertoire.kinds[kind].sort() != Kind.Sort.REFERENCE) {
      return false;
    }
    if (kind == Kind.OBJECT && callsBack && hand.actors.size() == 1 && !putOff) { return dice.oneIn(2); }
 return held == 0 ? !dice.oneIn(putOff ? 2 : 4)
        : !putOff && dice.below(temper.zeal + 16 * Math.min(held * held, 1024)) < temper.zeal;
  }

  private boolean produce(long[] cells, int at, int wanting, int kind) {
    LongList known = producers.of(kind);
    if (known.size() == 0 || intentCount == intents.length) {
      return false;
    }
    int producer = (int) known.get(dice.below(known.size()));
    if (producer < 0 ? player.depth > 0 : player.tally.resting(producer)) {
      return false;
    }
    intents[intentCount++] = wanting;
    if (producer < 0) {
      make(cells, at, Producers.external(producer));
    } else {
      deal(cells, at, producer, null, false);
    }
    return true;
  }

  private long operand(int kind) {
    if (repertoire.numeric[kind]) {
      return integers.draw(repertoire.kinds[kind]);
    }
    int held = hand.pool(kind).size();
    int literals = player.machine.literals(kind);
    if (dice.oneIn(temper.nullOdds) && repertoire.kinds[kind].sort() == Kind.Sort.REFERENCE) {
      return Move.NULL;
    }
    if (literals > 0 && (held == 0 || dice.oneIn(2))) {
      // The same few values must recur, for a key to be looked up after it was put in.
      return Move.literal(dice.oneIn(3) ? dice.small(literals) : dice.late(literals));
    }
    if (kind == Kind.OBJECT && callsBack && hand.actors.size() > 1 && dice.oneIn(2)) {
  return oneAttacker();
}
return one(hand.pool(kind)); }

private int one(RefList objects) { return objects.size() == 0 ? Move.NULL : objects.get(dice.late(objects.size())).id(); }

private int oneAttacker() { return hand.actors.get(1 + dice.below(hand.actors.size() - 1)).id(); }
}
