package org.necessity.properties.monitor;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Changes;
import org.necessity.bytecode.subject.LongList;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.SpecCode;
import org.necessity.bytecode.subject.World;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Mentions;
import org.necessity.runtime.syntax.Spec;

/**
 * For a spec with an integer that the later state pins. The value is unknown at the start, so this
 * goes back to the start once it is known: to the state before, and to a sample of older ones.
 */
final class LookBackMonitor extends Monitor {
  private static final int REMEMBERED = 64;
  private static final int OLDER_STARTS = 2;
  private static final int MOST_BINDINGS = 1 << 14;

  private final Machine machine;
  private final World world;
  private final Dice dice;
  private final boolean[] atStart;
  private final boolean[] later;
  private final boolean endSeesCalls;
  private final State[] history = new State[REMEMBERED];
  private final Changes changes;
  private final LongList values = new LongList();
  private Bindings rows;
  private Bindings grown;

  /** The objects that had a part in the step to the present state. */
  private long involved;

  private int count;
  private int lookedBackFrom;
  private State shown = new State();
  private boolean started;
  private boolean effect;

  /** Enough to show a state again. */
  private static final class State {
    int mark;
    int holderMark;
    int objects;
    @Nullable Call pending;
    @Nullable Call storage;
  }

  LookBackMonitor(
      Spec spec, SpecCode code, List<Choice> plan, Deck deck, Dice dice, boolean seesCalls) {
    super(spec, code, plan, deck.world(), dice, seesCalls);
    machine = deck.machine();
    world = deck.world();
    changes = new Changes(world);
    this.dice = dice;
    endSeesCalls = Mentions.within(spec.claim().to(), Expr.Calls.class) || (through && seesCalls);
    atStart = new boolean[plan.size()];
    later = new boolean[plan.size()];
    for (int i = 0; i < plan.size(); i++) {
      atStart[i] = reads(plan.get(i), Choice.When.START);
      later[i] = reads(plan.get(i), Choice.When.LATER);
    }
    Arrays.setAll(history, i -> new State());
    rows = new Bindings(scratch);
    grown = new Bindings(scratch);
  }

  @Override
  void reset() {
    count = 0;
    lookedBackFrom = -1;
    changes.restart();
  }

  @Override
  boolean armed() {
    return false;
  }

  @Override
  void commit() {
    count++;
  }

  @Override
  boolean look() {
    Call pending = world.pending;
    remember(pending);
    if (lookedBackFrom != count) {
      involved =
          changes.take() | parties(count == 0 ? null : history[(count - 1) % REMEMBERED].pending);
    }
    started = false;
    effect = false;
    // For `next` a state is a start only once it has a successor, but `from` counts all the same.
    boolean violated = (!next || fromHeld == 0) && violatedSince(count) && !next;
    effect &= !next;
    // Unless the end of a stretch can see the next statement, another one changes nothing.
    if (count > 0 && (endSeesCalls || lookedBackFrom != count) && !skipsRepeat()) {
      violated = violated || violatedSince(count - 1);
      int older = next ? 0 : Math.min(count, REMEMBERED - 1) - 1;
      for (int i = 0; !violated && i < Math.min(older, OLDER_STARTS); i++) {
        violated = violatedSince(count - 2 - dice.below(older));
      }
    }
    lookedBackFrom = count;
    show(count);
    world.pending = pending;
    fromHeld += started ? 1 : 0;
    effects += effect ? 1 : 0;
    return violated;
  }

  /** Most steps change nothing, and few of those are what a spec is about: a sample will do. */
  private boolean skipsRepeat() {
    State before = history[(count - 1) % REMEMBERED];
    return !thorough
        && !endSeesCalls
        && before.mark == shown.mark
        && before.holderMark == shown.holderMark
        && before.objects == shown.objects;
  }

  private static long parties(@Nullable Call call) {
    if (call == null) {
      return 0;
    }
    long parties = bit(call.caller) | bit(call.receiver);
    for (Object argument : call.refs) {
      parties |= bit(argument);
    }
    return parties;
  }

  private static long bit(@Nullable Object value) {
    return value instanceof Ref ref ? ref.changeBit() : 0;
  }

  private void remember(@Nullable Call pending) {
    State now = history[count % REMEMBERED];
    now.mark = machine.mark();
    now.holderMark = world.holderMark();
    now.objects = world.all().size();
    now.pending = null;
    if (pending != null) {
      if (now.storage == null) {
        now.storage = new Call(pending.ints.length);
      }
      now.storage.copy(pending);
      now.pending = now.storage;
    }
    shown = now;
  }

  private void show(int index) {
    State state = history[index % REMEMBERED];
    if (state.mark != shown.mark) {
      machine.travel(state.mark);
    }
    world.toggleHolders(
        Math.min(state.holderMark, shown.holderMark), Math.max(state.holderMark, shown.holderMark));
    world.show(state.objects);
    world.pending = state.pending;
    shown = state;
  }

  private boolean violatedSince(int start) {
    bind(start);
    show(start);
    for (int i = rows.size - 1; i >= 0; i--) {
      Binding row = rows.get(i);
      boolean from = code.from(row.refs, row.ints);
      started |= from;
      row.lawful = from && code.necessary(row.refs, row.ints);
      if (!from || (row.lawful && !countsEffects)) {
        rows.remove(i);
      }
    }
    show(count);
    for (int i = rows.size - 1; i >= 0; i--) {
      Binding row = rows.get(i);
      boolean reached = code.to(row.refs, row.ints);
      effect |= reached;
      if (!reached || row.lawful) {
        rows.remove(i);
      }
    }
    for (int state = start + 1; through && state <= count && rows.size > 0; state++) {
      show(state);
      for (int i = rows.size - 1; i >= 0; i--) {
        if (code.necessary(rows.get(i).refs, rows.get(i).ints)) {
          rows.remove(i);
        }
      }
    }
    return rows.size > 0;
  }

  /** Lists the bindings, a variable at a time, so as to travel only twice for each. */
  private void bind(int start) {
    show(start);
    rows.size = 0;
    // A step seldom breaks a spec about objects that had no part in it. Exhaustive runs try those.
    boolean narrows = !exhaustive && code.tracksReads();
    for (int left = narrows ? objects.startAmong(involved) : objects.start(); left > 0; left--) {
      objects.next(scratch.refs);
      rows.add(scratch);
    }
    for (int choice = 0; choice < scratch.ints.length; choice++) {
      grown.size = 0;
      if (choice >= atStart.length || atStart[choice]) {
        show(start);
        extend(choice, Choice.When.START);
      }
      if (choice < later.length && later[choice]) {
        show(count);
        extend(choice, Choice.When.LATER);
      }
      Bindings spare = rows;
      rows = grown;
      grown = spare;
    }
  }

  private void extend(int choice, Choice.When when) {
    for (int i = 0; i < rows.size && grown.size < MOST_BINDINGS; i++) {
      Binding row = rows.get(i);
      values.clear();
      if (choice < atStart.length) {
        code.candidates(choice, when, row.refs, row.ints, values);
      } else {
        values.add(0);
        values.add(1);
      }
      for (int j = 0; j < values.size(); j++) {
        grown.add(row).ints[choice] = values.get(j);
      }
    }
  }
}
