package org.necessity.generators.tape;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Adversary;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Feature;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.Subject;
import org.necessity.bytecode.subject.World;

/** Plays moves on a subject's machine, shows each state to a watcher, and records them. */
final class Player implements Adversary {
  /** The most callbacks under way at once. */
  static final int DEEPEST = 24;

  /** Each actor needs a bit in {@link Ref#holders}. */
  private static final int MOST_ACTORS = 31;

  /** Where the player's own abstract states start, well clear of a subject's. */
  private static final long CALLBACKS = 1L << 40;

  private static final long RESULTS = 2L << 40;
  private static final long HOLDERS = 3L << 40;
  private static final long REENTRIES = 4L << 40;
  private static final long ALIASES = 5L << 40;

  final Repertoire repertoire;
  final World world;
  final Probes probes = new Probes();
  final Machine machine;
  final Hand hand;

  /** The moves of this run, with every choice resolved. */
  final Tape played;

  Tally tally;
  Watcher watcher = Watcher.BLIND;
  @Nullable Scribe scribe;

  /** The run ends when the tally's steps reach this. */
  long allowance = Long.MAX_VALUE;

  /** How many moves had been played when the last new thing was seen; 0 if there was none. */
  int novelMoves;

  final List<Novelty> novelties = new ArrayList<>();

  /** What the last move made or returned. */
  @Nullable Ref result;

  int depth;
  boolean over;

  private final Operands operands;
  private final Call[] calls = new Call[DEEPEST + 1];
  private final Ref[] running = new Ref[DEEPEST + 1];
  private @Nullable Script script;
  private boolean seesCalls;
  private int features;

  Player(Subject subject) {
    repertoire = new Repertoire(subject.catalog());
    world = new World(repertoire.catalog);
    hand = new Hand(world, repertoire.kinds.length);
    played = repertoire.blankTape();
    tally = new Tally(repertoire.params.length);
    for (int i = 0; i < calls.length; i++) {
      calls[i] = new Call(repertoire.arity);
    }
    machine = subject.start(world, probes, this);
    operands = new Operands(repertoire, hand, machine);
  }

  void run(Script next) {
    script = next;
    hand.clear();
    world.clear();
    machine.reset();
    probes.startRun();
    played.size = 0;
    novelMoves = 0;
    novelties.clear();
    depth = 0;
    running[0] = machine.newExternal(-1);
    hand.enrol(running[0]);
    seesCalls = watcher.seesCalls();
    watcher.begin();
    over = watcher.arrived(Move.MAKE, true);
    features = probes.features();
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
    noteNews();
  }

  /** The receiver of the client's innermost frame. */
  Ref running() {
    return running[depth];
  }

  /** The operation last played at this depth. */
  Call lastCall() {
    return calls[depth];
  }

  /** Adds a move for a script to fill in and {@link #play}, and gives its first cell. */
  int open() {
    return played.open(played.size, 1);
  }

  /** Plays the newest move, which is not a return. */
  void play(int at) {
    long[] cells = played.cells;
    if (tally.steps >= allowance || played.size > Tape.LIMIT) {
      played.size--;
      over = true;
      return;
    }
    cells[at + Move.FLAGS] = Move.playedAt(cells[at + Move.FLAGS], depth);
    long what = cells[at + Move.WHAT];
    int objects = world.all().size();
    boolean changed = what >= 0 ? perform(cells, at) : depth == 0 && arrange(cells, at);
    played.cells[at + Move.MADE] = Move.made(objects, world.all().size() - objects);
    if (!noteNews() && !changed) {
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
    running[++depth] = attacker;
    List<Integer> params = repertoire.catalog.callbacks().get(callback.operation).params();
    for (int i = 0; i < params.size(); i++) {
      if (repertoire.numeric[params.get(i)]) {
        probes.offer(callback.ints[i]);
      } else if (callback.refs[i] instanceof Ref given) {
        hand.take(given, attacker.actorBit());
      }
    }
    if (scribe != null) {
      scribe.enter(attacker, callback);
    }
    probes.state(CALLBACKS + callback.operation * 1024L + Math.min(depth, 3));
    over = watcher.arrived(Move.RETURN, true);
    noteNews();
    if (!over) {
      script.answer(callback);
    }
    if (scribe != null) {
      scribe.exit();
    }
    depth--;
    return !over;
  }

  private @Nullable Ref attacker(long id) {
    Ref ref = id == 0 ? null : hand.find(id);
    return ref != null && ref.actorBit() != 0 ? ref : null;
  }

  private boolean noteNews() {
    if (probes.features() == features) {
      return false;
    }
    List<Feature> news = probes.news();
    for (int i = news.size() - (probes.features() - features); i < news.size(); i++) {
      novelties.add(new Novelty(news.get(i), played.size));
    }
    features = probes.features();
    novelMoves = played.size;
    return true;
  }

  /** Leaves a state by a statement that is no operation and can't get stuck. */
  private void passQuietly() {
    if (seesCalls) {
      over = watcher.leaving();
      watcher.left();
    }
  }

  private boolean perform(long[] cells, int at) {
    Call call = calls[depth];
    result = null;
    if (!operands.resolve(cells, at, call)) {
      return false;
    }
    Ref actor = attacker(cells[at + Move.ACTOR]);
    call.caller = actor == null ? running[depth] : actor;
    if (scribe != null) {
      scribe.prepare(call, cells, at);
    }
    if (seesCalls) {
      world.pending = call;
      over = watcher.leaving();
      world.pending = null;
    }
    int mark = machine.mark();
    int objects = world.all().size();
    int holders = world.holderMark();
    int moves = played.size;
    tally.steps++;
    call.refResult = null;
    Outcome outcome = over ? Outcome.ABANDONED : machine.perform(call);
    tally.record(call.operation, outcome);
    if (outcome.stuck()) {
      over |= played.size != moves || !machine.reversible();
      recover(call, outcome, mark, objects);
      return over && !Tally.costly(outcome);
    }
    if (seesCalls && played.size == moves) {
      watcher.left();
    }
    collect(call, played.cells[at + Move.FLAGS]);
    boolean changed =
        machine.mark() != mark || world.all().size() != objects || world.holderMark() != holders;
    over = over || watcher.arrived(call.operation, changed);
    if (machine.mark() != mark) {
      probes.state(ALIASES + call.operation * 1024L + operands.aliasing(call));
    }
    if (depth > 0 && (machine.mark() != mark || played.size != moves)) {
      // Each operation that takes effect in the middle of another is a chance of re-entrancy.
      probes.state(
          REENTRIES
              + ((calls[depth - 1].operation * 4096L + call.operation) << 10)
              + Math.min(depth, 2));
    }
    return changed || played.size != moves;
  }

  private void recover(Call call, Outcome outcome, int mark, int objects) {
    if (Tally.costly(outcome)) {
      tally.rest(call.operation, outcome);
      // A run that was kept for this move would pay for it each time that it is played.
      features = probes.features();
    }
    if (!over) {
      machine.undo(mark);
      world.truncate(objects);
    } else if (scribe != null) {
      scribe.performed(null);
    }
  }

  /** Takes up an operation's result, and lets go of the operands that it used for the last time. */
  private void collect(Call call, long flags) {
    result = call.refResult instanceof Ref returned ? returned : null;
    Ref kept = (flags & Move.DISCARD) == 0 ? result : null;
    if (kept != null) {
      hand.take(kept, running[depth].actorBit());
      probes.state(RESULTS + call.operation * 1024L + (kept.shape.kinds[0] & 1023));
    } else if (call.intResult != 0) {
      probes.offer(call.intResult);
    }
    if (scribe != null) {
      scribe.performed(kept);
    }
    if ((flags & Move.LAST_USES) != 0 && depth == 0) {
      for (int i = 0; i <= repertoire.params[call.operation].length; i++) {
        Object operand = i == 0 ? call.receiver : call.refs[i - 1];
        if ((flags & Move.lastUse(i)) != 0 && operand instanceof Ref used && used != kept) {
          drop(used, false);
        }
      }
    }
  }

  /** Plays a move that only the client's own objects take part in. */
  private boolean arrange(long[] cells, int at) {
    passQuietly();
    long operand = cells[at + Move.RECEIVER];
    int what = (int) cells[at + Move.WHAT];
    boolean changed =
        switch (what) {
          case Move.MAKE -> make((int) operand);
          case Move.DROP -> drop(hand.find(operand), true);
          case Move.PASS -> pass(cells[at + Move.ACTOR], operand, cells[at + Move.FLAGS]);
          default -> false;
        };
    over = over || (changed && watcher.arrived(what, true));
    return changed;
  }

  private boolean make(int attacker) {
    result = null;
    if (attacker >= 0 && hand.actors.size() == MOST_ACTORS) {
      return false;
    }
    tally.steps++;
    Ref made = machine.newExternal(attacker);
    if (attacker >= 0) {
      hand.enrol(made);
    } else {
      hand.take(made, 0);
    }
    if (scribe != null) {
      scribe.made(made, attacker);
    }
    result = made;
    return true;
  }

  private boolean drop(@Nullable Ref ref, boolean ownStep) {
    if (ref == null || ref.actorBit() != 0 || !Hand.has(ref)) {
      return false;
    }
    hand.release(ref, 0);
    if (scribe != null) {
      scribe.dropped(ref, ownStep);
    }
    return true;
  }

  private boolean pass(long actor, long id, long flags) {
    Ref attacker = attacker(actor);
    Ref ref = hand.find(id);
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
      world.setHolders(ref, before ^ bit);
    } else {
      return false;
    }
    probes.state(HOLDERS + ref.shape.kinds[0] * 1024L + (ref.holders() & 15));
    if (scribe != null) {
      scribe.passed(attacker, ref);
    }
    return true;
  }
}
