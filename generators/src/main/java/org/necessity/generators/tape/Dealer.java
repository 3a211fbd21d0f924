package org.necessity.generators.tape;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.LongList;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.RefList;

/** Draws moves that suit the present state of a run. */
final class Dealer {
  private static final int TRIES = 4;
  private static final int PASS_RATE = 96;
  private static final int PLAIN_OBJECT_RATE = 3;

  final Temper temper = new Temper();
  final Producers producers;
  final Retries retries;
  private final Player player;
  private final Repertoire repertoire;
  private final Hand hand;
  private final Dice dice;
  private final Values values;
  private final int attackers;
  private final boolean usesCaller;
  private final boolean passes;
  private final boolean hides;

  /** Operations put off until an argument has been made for them. */
  private final int[] intents = new int[4];

  /** Whether each operation is drawn for the newest object that has any. */
  boolean chains;

  private int intentCount;
  private boolean resolved;

  Dealer(Player player, Dice dice, Interest interest) {
    this.player = player;
    this.dice = dice;
    repertoire = player.repertoire;
    hand = player.hand;
    producers = new Producers(repertoire.catalog);
    values = new Values(player, dice, temper);
    retries = new Retries(player, values, dice);
    attackers = repertoire.catalog.attackers().size();
    usesCaller = repertoire.catalog.usesCaller();
    passes = interest == Interest.HOLDERS && attackers > 0;
    hides = interest != Interest.NONE;
  }

  void begin() {
    temper.change(dice, hides);
    retries.begin();
    intentCount = 0;
  }

  /** Fills in a move that is not a return, and says whether it filled in the player's call too. */
  boolean draw(long[] cells, int at) {
    cells[at + Move.ACTOR] = 0;
    cells[at + Move.FLAGS] = 0;
    resolved = false;
    if (intentCount > 0) {
      deal(cells, at, intents[--intentCount], null, true);
    } else if (chains && hand.receivers.size() > 0) {
      Ref newest = hand.receivers.get(hand.receivers.size() - 1);
      deal(cells, at, temper.choose(newest.shape.operations, dice), newest, true);
    } else if (player.depth > 0 || !(temper.isRestless() || passes) || !arrange(cells, at)) {
      drawOperation(cells, at);
    }
    return resolved;
  }

  void drawReturn(long[] cells, int at, Call callback) {
    int kind = repertoire.catalog.callbacks().get(callback.operation).result();
    cells[at + Move.WHAT] = Move.RETURN;
    cells[at + Move.ARGS] = kind == Kind.NONE ? 0 : values.draw(kind);
  }

  /** Changes one part of an operation. */
  void redraw(long[] cells, int at) {
    int operation = (int) cells[at + Move.WHAT];
    int[] params = repertoire.params[operation];
    int part = dice.below(params.length * 2 + 2);
    if (part < params.length * 2) {
      int cell = at + Move.ARGS + part / 2;
      cells[cell] = values.vary(params[part / 2], cells[cell]);
    } else if (usesCaller && dice.oneIn(2)) {
      cells[at + Move.ACTOR] = values.one(hand.actors);
    } else if (repertoire.receivers[operation] != Kind.NONE && (!hides || dice.oneIn(2))) {
      cells[at + Move.RECEIVER] = values.one(hand.pool(repertoire.receivers[operation]));
    } else if (hides) {
      cells[at + Move.FLAGS] ^= letGo(params.length);
    }
  }

  /** The flag for letting go of the result, the receiver or one of the arguments. */
  private long letGo(int arity) {
    int operand = dice.below(arity + 2);
    return operand > arity ? Move.DISCARD : Move.lastUse(operand);
  }

  /** Sometimes draws a move among the client's own objects. */
  private boolean arrange(long[] cells, int at) {
    int roll = dice.below(Temper.WHOLE);
    int actors = hand.actors.size();
    if (roll < temper.forgetfulness / 4 && hand.pool(Kind.OBJECT).size() > actors) {
      cells[at + Move.WHAT] = Move.DROP;
      cells[at + Move.RECEIVER] = values.one(hand.pool(Kind.OBJECT));
      temper.forgot();
    } else if (Temper.WHOLE - roll <= PLAIN_OBJECT_RATE) {
      make(cells, at, -1);
    } else if (attackers == 0 || !(usesCaller || passes)) {
      return false;
    } else if ((Temper.WHOLE - roll) * (3 * actors * actors * actors + 2 * temper.zeal)
        < temper.disguise * temper.zeal) {
      make(cells, at, dice.below(attackers));
    } else if (passes && actors > 1 && dice.below(Temper.WHOLE) < PASS_RATE) {
      cells[at + Move.WHAT] = Move.PASS;
      cells[at + Move.ACTOR] = values.attacker();
      cells[at + Move.FLAGS] = dice.oneIn(2) ? Move.DISCARD : 0;
      cells[at + Move.RECEIVER] = values.one(player.world.all());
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
    for (int tries = TRIES; tries > 0; tries--) {
      int operation = -1;
      Ref receiver = null;
      if (repertoire.starters.length > 0 && (receivers.size() == 0 || happens(temper.appetite))) {
        operation = temper.choose(repertoire.starters, dice);
      }
      if (receivers.size() > 0 && (operation < 0 || !wanted(operation))) {
        receiver = receivers.get(dice.late(receivers.size()));
        operation = temper.choose(receiver.shape.operations, dice);
      }
      if (operation >= 0 && !player.tally.resting(operation)) {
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
    boolean wanted = dice.below(temper.zeal + 2 * made * made) < temper.zeal;
    temper.sate(wanted ? 4 + 4 * temper.zeal : 3);
    return wanted;
  }

  /** Fills in an operation, or a move that first makes something for it. */
  private void deal(long[] cells, int at, int operation, @Nullable Ref chosen, boolean putOff) {
    Ref receiver = chosen;
    int receiverKind = repertoire.receivers[operation];
    if (chosen == null && receiverKind != Kind.NONE) {
      RefList pool = hand.pool(receiverKind);
      if (pool.size() == 0 && !putOff && produce(cells, at, operation, receiverKind)) {
        return;
      }
      receiver = hand.find(values.one(pool));
    }
    Call call = player.call();
    int[] params = player.operands.begin(cells, at, call, operation, receiver);
    boolean complete = receiver != null || receiverKind == Kind.NONE;
    for (int i = 0; i < params.length; i++) {
      int kind = params[i];
      if (repertoire.nullable[kind] && lacks(kind, putOff) && produce(cells, at, operation, kind)) {
        return;
      }
      complete &= values.fill(kind, cells, at + Move.ARGS + i, call, i, putOff);
    }
    resolved = complete;
    if (usesCaller && happens(temper.disguise)) {
      cells[at + Move.ACTOR] = values.one(hand.actors);
    }
    if (happens(temper.forgetfulness)) {
      cells[at + Move.FLAGS] = letGo(params.length);
      temper.forgot();
    }
  }

  private boolean happens(int rate) {
    return rate > 0 && dice.below(Temper.WHOLE) < rate;
  }

  /** Whether to make a new object for a parameter. */
  private boolean lacks(int kind, boolean putOff) {
    int held = hand.pool(kind).size();
    if (held == 0) {
      return !dice.oneIn(putOff ? 2 : 4);
    }
    return !putOff
        && (values.lacksAttacker(kind)
            ? dice.oneIn(2)
            : happens(temper.appetite >> Math.min(held, 4)));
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
    temper.sate(2 + 2 * temper.zeal);
    if (producer < 0) {
      make(cells, at, Producers.external(producer));
    } else {
      deal(cells, at, producer, null, false);
    }
    return true;
  }
}
