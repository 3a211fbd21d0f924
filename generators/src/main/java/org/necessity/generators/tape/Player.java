package org.necessity.generators.tape;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Adversary;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.Subject;
import org.necessity.bytecode.subject.World;

/** Plays moves on a subject's machine, shows each state to a watcher, and records them. */
final class Player implements Adversary {
  /** The most callbacks under way at once. */
  static final int DEEPEST = 24;

  final Repertoire repertoire;
  final World world;
  final Probes probes = new Probes();
  final News news = new News(probes);
  final Machine machine;
  final Hand hand;

  /** The moves of this run, with every choice resolved. */
  final Tape played;

  Tally tally;
  Watcher watcher = Watcher.BLIND;
  @Nullable Scribe scribe;

  /** The run ends when the tally's steps reach this. */
  long allowance = Long.MAX_VALUE;

  /** What the last move made or returned. */
  @Nullable Ref result;

  int depth;
  boolean over;

  final Operands operands;
  private final Household household;
  private final Attempt[] attempts = new Attempt[DEEPEST + 1];
  private final Ref[] running = new Ref[DEEPEST + 1];
  private @Nullable Script script;
  private boolean seesCalls;

  Player(Subject subject) {
    repertoire = new Repertoire(subject.catalog());
    world = new World(repertoire.catalog);
    hand = new Hand(world, repertoire.kinds.length);
    played = repertoire.blankTape();
    tally = new Tally(repertoire.params.length);
    machine = subject.start(world, probes, this);
    Arrays.setAll(attempts, level -> new Attempt(this));
    operands = new Operands(repertoire, hand, machine);
    household = new Household(this);
  }

  void run(Script next) {
    script = next;
    hand.clear();
    world.clear();
    machine.reset();
    probes.startRun();
    played.size = 0;

    depth = 0;
    running[0] = machine.newExternal(-1);
    hand.enrol(running[0]);
    seesCalls = watcher.seesCalls();
    watcher.begin();
    over = watcher.arrived(Move.MAKE, true);
    news.begin();
    if (!over) {
      next.main();
    }
    if (!over && watcher.seesEnd() && hand.pool(Kind.OBJECT).size() > 1) {
      passQuietly();
      hand.endMain();
      over = over || watcher.arrived(Move.DROP, true);
    }
    if (!over && seesCalls) {
      over = watcher.leaving();
    }
    news.note(played.size);
  }

  /** The receiver of the client's innermost frame. */
  Ref running() {
    return running[depth];
  }

  /** The operation that is played, or was last, at this depth. */
  Call call() {
    return attempts[depth].call;
  }

  /** Adds a move for a script to fill in and {@link #play}, and gives its first cell. */
  int open() {
    return played.open(played.size, 1);
  }

  /** Plays the newest move, which is not a return. */
  void play(int at) {
    play(at, false, null);
  }

  /**
   * Likewise.
   *
   * @param resolved whether it is an operation that {@link #call} already stands for
   * @param retries what may change that operation's operands if it is futile
   */
  void play(int at, boolean resolved, @Nullable Retries retries) {
    long[] cells = played.cells;
    if (tally.steps >= allowance || played.size > Tape.LIMIT) {
      played.size--;
      over = true;
      return;
    }
    cells[at + Move.FLAGS] = Move.playedAt(cells[at + Move.FLAGS], depth);
    result = null;
    long what = cells[at + Move.WHAT];
    int objects = world.all().size();
    boolean changed =
        what >= 0
            ? (resolved || operands.resolve(cells, at, call())) && perform(cells, at, retries)
            : depth == 0 && arrange(cells, at);
    played.cells[at + Move.MADE] = Move.made(objects, world.all().size() - objects);
    if (!news.note(played.size) && !changed) {
      played.cells[at + Move.FLAGS] |= Move.INERT;
    }
  }

  /** Plays the newest move, which is a return. */
  void leave(int at, Call callback) {
    long[] cells = played.cells;
    cells[at + Move.FLAGS] = Move.playedAt(0, depth);
    cells[at + Move.MADE] = 0;
    operands.result(cells, at + Move.ARGS, callback);
    if (scribe != null) {
      scribe.returns(callback, cells[at + Move.ARGS]);
    }
    passQuietly();
  }

  @Override
  public boolean answer(Call callback) {
    Ref attacker = callback.receiver;
    if (over || depth == DEEPEST || script == null || attacker == null || !Hand.has(attacker)) {
      over = true;
      return false;
    }
    if (seesCalls) {
      watcher.left();
    }
    if (depth == 0) {
      // The call in progress is no longer a remaining statement, so it gives no access.
      letGo(attempts[0], null);
    }
    boolean keeps = (attempts[depth].flags & Move.DISCARD) == 0;
    running[++depth] = attacker;
    List<Integer> params = repertoire.catalog.callbacks().get(callback.operation).params();
    for (int i = 0; i < params.size(); i++) {
      if (repertoire.numeric[params.get(i)]) {
        probes.offer(callback.ints[i]);
      } else if (keeps && callback.refs[i] instanceof Ref given) {
        hand.take(given, attacker.actorBit());
      }
    }
    if (scribe != null) {
      scribe.enter(attacker, callback);
    }
    news.calledBack(callback.operation, depth);
    over = watcher.arrived(Move.RETURN, true);
    news.note(played.size);
    if (!over) {
      script.answer(callback);
    }
    if (scribe != null) {
      scribe.exit();
    }
    depth--;
    return !over;
  }

  /** Leaves a state by a statement that is no operation and can't get stuck. */
  private void passQuietly() {
    if (seesCalls) {
      over = watcher.leaving();
      watcher.left();
    }
  }

  /** Chooses the caller, and shows the state before the call. */
  private void announce(Call call, long[] cells, int at) {
    Ref actor = hand.attacker(cells[at + Move.ACTOR]);
    call.caller = actor == null ? running[depth] : actor;
    if (scribe != null) {
      scribe.prepare(call, cells, at);
    }
    if (seesCalls) {
      world.pending = call;
      over = watcher.leaving();
      world.pending = null;
    }
  }

  private boolean perform(long[] cells, int at, @Nullable Retries retries) {
    Attempt attempt = attempts[depth];
    Call call = attempt.call;
    announce(call, cells, at);
    attempt.begin(cells[at + Move.FLAGS]);
    // To a spec that sees calls, none is futile.
    if (attempt.run() && retries != null && !seesCalls) {
      retries.persist(attempt, at);
    }
    if (attempt.outcome().stuck()) {
      if (over && scribe != null) {
        scribe.performed(null);
      }
      return over && !Tally.costly(attempt.outcome());
    }
    boolean calledBack = attempt.calledBack();
    if (seesCalls && !calledBack) {
      watcher.left();
    }
    collect(attempt);
    boolean wrote = attempt.wrote();
    boolean changed = attempt.changedState();
    over = over || watcher.arrived(call.operation, changed);
    if (wrote) {
      news.wrote(call, repertoire.params[call.operation].length);
    }
    if (depth > 0 && (wrote || calledBack)) {
      news.reentered(attempts[depth - 1].call.operation, call.operation, depth);
    }
    return changed || calledBack;
  }

  /** Takes up an operation's result, and lets go of the operands that it used for the last time. */
  private void collect(Attempt attempt) {
    Call call = attempt.call;
    result = call.refResult instanceof Ref returned ? returned : null;
    Ref kept = (attempt.flags & Move.DISCARD) == 0 ? result : null;
    if (kept != null) {
      hand.take(kept, running[depth].actorBit());
      news.got(call.operation, kept);
    } else if (call.intResult != 0) {
      probes.offer(call.intResult);
    }
    if (scribe != null) {
      scribe.performed(kept);
    }
    if (depth == 0 && (attempt.flags & Move.LAST_USES) != 0) {
      letGo(attempt, kept);
    }
  }

  private void letGo(Attempt attempt, @Nullable Ref kept) {
    Call call = attempt.call;
    for (int i = 0; i <= repertoire.params[call.operation].length; i++) {
      Object operand = i == 0 ? call.receiver : call.refs[i - 1];
      if ((attempt.flags & Move.lastUse(i)) != 0 && operand instanceof Ref used && used != kept) {
        household.drop(used, false);
      }
    }
    attempt.flags &= ~Move.LAST_USES;
  }

  private boolean arrange(long[] cells, int at) {
    passQuietly();
    boolean changed = household.play(cells, at);
    over = over || (changed && watcher.arrived((int) cells[at + Move.WHAT], true));
    return changed;
  }
}
