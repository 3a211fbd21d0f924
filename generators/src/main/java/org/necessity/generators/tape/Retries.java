package org.necessity.generators.tape;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.RefList;

/**
 * Runs a futile call again with other operands, until one takes effect. The last try is the move.
 *
 * <p>Most drawn calls fail a guard. Such a call leaves nothing to record and no new state to show a
 * monitor, so another try costs a fraction of a move, and a method with a tight guard gets to run
 * about as often as one with none.
 */
final class Retries {
  private static final int MOST = 256;

  /** How many tries an integer or a literal is worth, as if it had this many values. */
  private static final int DRAWS = 2;

  /** The tries that an operation earns when one works. Each move earns it one as well. */
  private static final int REWARD = 512;

  private static final int MOST_CREDIT = 4096;

  /**
   * One run in this many also retries calls that got stuck. Doing so in every run makes some
   * attacks take several times the steps.
   */
  private static final int STUBBORN_ODDS = 4;

  /** Steps of this size, as fractions of 2^32, spread evenly however few are taken. */
  private static final int GOLDEN = 0x9E3779B9;

  private final Player player;
  private final Repertoire repertoire;
  private final Hand hand;
  private final Values values;
  private final Dice dice;

  /** By operation, the tries that it has earned, so that one that never works wastes few. */
  private final int[] credit;

  /** By operation, the last state in which all of its tries were futile. */
  private final long[] givenUp;

  /** By argument, the objects to go through, or null if it is drawn. A callback overwrites them. */
  private final @Nullable RefList[] ranges;

  private long run;
  private boolean stubborn;

  Retries(Player player, Values values, Dice dice) {
    this.player = player;
    this.values = values;
    this.dice = dice;
    repertoire = player.repertoire;
    hand = player.hand;
    credit = new int[repertoire.params.length];
    givenUp = new long[credit.length];
    ranges = new RefList[repertoire.arity];
  }

  /** A run starts. */
  void begin() {
    run += 1L << Integer.SIZE;
    stubborn = dice.oneIn(STUBBORN_ODDS);
  }

  /** Goes on after the first try of the move at a cell was futile. */
  void persist(Attempt attempt, int at) {
    Call call = attempt.call;
    int operation = call.operation;
    if (givenUp[operation] == run + attempt.age() || (attempt.outcome().stuck() && !stubborn)) {
      return;
    }
    int receiverKind = repertoire.receivers[operation];
    RefList receivers = receiverKind == Kind.NONE ? null : hand.pool(receiverKind);
    int[] params = repertoire.params[operation];
    int worthwhile = Math.min(combinations(receivers, params) - 1, ++credit[operation]);
    int tries = (int) Math.min(worthwhile, player.allowance - player.tally.steps);
    int point = dice.below(Integer.MAX_VALUE) << 1;
    int tried = 0;
    boolean futile = true;
    for (; futile && tried < tries; tried++) {
      choose(call, at, receivers, params, point + tried * GOLDEN);
      futile = attempt.run();
    }
    credit[operation] = Math.min(MOST_CREDIT, credit[operation] - tried + (futile ? 0 : REWARD));
    givenUp[operation] = futile ? run + attempt.age() : 0;
    player.operands.record(player.played.cells, at, call);
  }

  /**
   * Finds the arguments' ranges, and says how many calls they make, up to the most that are tried.
   */
  private int combinations(@Nullable RefList receivers, int[] params) {
    int count = receivers == null ? 1 : Math.min(MOST, receivers.size());
    for (int i = 0; i < params.length; i++) {
      RefList range = values.onlyObjects(params[i]) ? hand.pool(params[i]) : null;
      ranges[i] = range;
      count = Math.min(MOST, count * (range == null ? DRAWS : range.size() + 1));
    }
    return count;
  }

  /** Reads a fraction as a number with a digit for each object, so that few calls come twice. */
  private void choose(Call call, int at, @Nullable RefList receivers, int[] params, int fraction) {
    long digits = Integer.toUnsignedLong(fraction);
    if (receivers != null) {
      digits *= receivers.size();
      call.receiver = receivers.get((int) (digits >>> Integer.SIZE));
    }
    for (int i = 0; i < params.length; i++) {
      RefList range = ranges[i];
      if (range == null) {
        values.fill(params[i], player.played.cells, at + Move.ARGS + i, call, i, false);
      } else {
        digits = Integer.toUnsignedLong((int) digits) * (range.size() + 1);
        call.refs[i] = range.getOrNull((int) (digits >>> Integer.SIZE) - 1);
      }
    }
  }
}
