package org.necessity.properties.monitor;

import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.necessity.bytecode.subject.Changes;
import org.necessity.bytecode.subject.LongList;
import org.necessity.bytecode.subject.SpecCode;
import org.necessity.bytecode.subject.World;
import org.necessity.generators.tape.Dice;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/**
 * Keeps the open obligations: the bindings under which {@code from} held without the necessary
 * condition. An integer that only a later state pins is guessed from the values it took before.
 *
 * <p>Where the code says what it reads, a binding or an obligation is looked at again only when
 * some of that has changed, so a step's cost hardly grows with the number of objects.
 */
final class ForwardMonitor extends Monitor {
  /** With more obligations than this, a new one takes the place of an old one. */
  private static final int MOST = 256;

  private static final int GUESSES = 8;

  private final Bindings open;
  private final LongList[] values;
  private final boolean[] pinnedLater;
  private final long[][] guesses;
  private final boolean invariant;
  private final boolean conditionIgnoresIntegers;
  private final Dice dice;
  private final Changes changes;
  private final Starts starts;
  private final Dominance dominance;

  /** Whether this run still goes by {@link #starts}, rather than through every binding. */
  private boolean incremental;

  private int committed;
  private int guessed;
  private boolean started;
  private boolean effect;
  private boolean outdone;

  ForwardMonitor(
      Spec spec, SpecCode code, List<Choice> plan, World world, Dice dice, boolean seesCalls) {
    super(spec, code, plan, world, dice, seesCalls);
    this.dice = dice;
    open = new Bindings(scratch);
    changes = new Changes(world);
    starts = new Starts(objects);
    dominance = new Dominance(spec, plan, scratch.ints.length);
    values = new LongList[scratch.ints.length];
    pinnedLater = new boolean[plan.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = new LongList();
      if (i < plan.size()) {
        pinnedLater[i] = reads(plan.get(i), Choice.When.LATER);
      } else {
        values[i].add(0);
        values[i].add(1);
      }
    }
    guesses = new long[plan.size()][GUESSES];
    invariant = isInvariant(spec.claim());
    Set<String> mentioned = Trees.freeVariables(spec.claim().necessary());
    conditionIgnoresIntegers =
        !invariant
            && spec.params().stream()
                .allMatch(
                    param -> Type.isReference(param.type()) || !mentioned.contains(param.name()));
  }

  @Override
  void reset() {
    committed = 0;
    open.size = 0;
    // A look before a call may never be committed, and effects are counted in every state.
    incremental = code.tracksReads() && !seesCalls && !countsEffects;
    starts.clear();
    changes.restart();
  }

  @Override
  boolean armed() {
    return committed > 0;
  }

  @Override
  boolean look() {
    open.size = committed;
    started = false;
    effect = false;
    outdone = false;
    long changed = changes.take();
    if (incremental && (changed & Changes.POPULATION) != 0) {
      incremental = starts.admitNewObjects();
    }
    boolean violated =
        incremental
            ? meetsObligation(changed) || changedStartsViolation(changed)
            : meetsObligation(Changes.EVERYTHING) || startsViolation();
    fromHeld += started ? 1 : 0;
    effects += effect || violated ? 1 : 0;
    return violated;
  }

  private boolean meetsObligation(long changed) {
    for (int i = 0; i < committed; i++) {
      Binding row = open.get(i);
      // For `next`, a row stands for the last state for as long as its start does.
      row.ending = next && (!incremental || starts.isStale(row.start, changed));
      if (incremental && (row.reads & changed) == 0) {
        continue;
      }
      for (int choice = 0; choice < pinnedLater.length; choice++) {
        if (pinnedLater[choice]) {
          // A value such as a difference shows only against an earlier start.
          values[choice].clear();
          learn(row, choice, values[choice]);
        }
      }
      code.takeReads();
      boolean excused = through && code.necessary(row.refs, row.ints);
      row.ending |= excused;
      if ((!excused || countsEffects) && code.to(row.refs, row.ints)) {
        if (!row.lawful && !excused) {
          return true;
        }
        effect = true;
      }
      row.reads = code.takeReads();
    }
    return false;
  }

  private boolean changedStartsViolation(long changed) {
    for (int first = 0; first < starts.size; first += Long.SIZE) {
      for (long stale = starts.staleFrom(first, changed); stale != 0; stale &= stale - 1) {
        if (restart(first + Long.numberOfTrailingZeros(stale))) {
          return true;
        }
      }
    }
    for (int excused = starts.lastResort(); excused >= 0; excused = starts.lastResort()) {
      restart(excused);
    }
    started = starts.anyHeld();
    return false;
  }

  /** Tries one of {@link #starts} again, and says whether it is a whole violation by itself. */
  private boolean restart(int index) {
    Binding binding = scratch;
    starts.reopen(index, binding);
    code.takeReads();
    boolean asked = conditionIgnoresIntegers && starts.anyHeld();
    if (asked && code.necessary(binding.refs, binding.ints)) {
      starts.excuse(index, code.takeReads());
      return false;
    }
    started = false;
    boolean violated = values.length == 0 ? start(binding, asked) : choose(binding, 0, asked);
    starts.note(index, code.takeReads(), started);
    return violated;
  }

  private boolean startsViolation() {
    Binding binding = scratch;
    for (int left = objects.start(); left > 0; left--) {
      objects.next(binding.refs);
      // Once `from` is counted, a binding that meets the condition has nothing more to tell.
      boolean asked = conditionIgnoresIntegers && started && !countsEffects;
      if (!(asked && code.necessary(binding.refs, binding.ints))
          && (values.length == 0 ? start(binding, asked) : choose(binding, 0, asked))) {
        return true;
      }
    }
    return false;
  }

  private boolean choose(Binding binding, int choice, boolean unlawful) {
    LongList candidates = values[choice];
    if (choice < pinnedLater.length) {
      candidates.clear();
      code.candidates(choice, Choice.When.START, binding.refs, binding.ints, candidates);
      if (pinnedLater[choice]) {
        guess(binding, choice, candidates);
      }
    }
    boolean last = choice + 1 == values.length;
    for (int i = 0; i < candidates.size(); i++) {
      binding.ints[choice] = candidates.get(i);
      if (last ? start(binding, unlawful) : choose(binding, choice + 1, unlawful)) {
        return true;
      }
    }
    return false;
  }

  private void guess(Binding binding, int choice, LongList candidates) {
    learn(binding, choice, candidates);
    for (int i = 0; !invariant && i < GUESSES; i++) {
      candidates.add(guesses[choice][i]);
    }
  }

  /** Adds the values that the present state pins, and keeps them as guesses. */
  private void learn(Binding binding, int choice, LongList candidates) {
    int known = candidates.size();
    code.candidates(choice, Choice.When.LATER, binding.refs, binding.ints, candidates);
    long[] earlier = guesses[choice];
    for (int i = known; i < candidates.size(); i++) {
      long value = candidates.get(i);
      if (Dominance.isPlain(value) && !ArrayUtils.contains(earlier, value)) {
        earlier[guessed++ & (GUESSES - 1)] = value;
      }
    }
  }

  /** Tries the present state as a start, and says whether it is a whole violation by itself. */
  private boolean start(Binding binding, boolean unlawful) {
    if (invariant) {
      started = true;
      return code.to(binding.refs, binding.ints);
    }
    if (!code.from(binding.refs, binding.ints)) {
      return false;
    }
    started = true;
    binding.lawful = !unlawful && code.necessary(binding.refs, binding.ints);
    if (binding.lawful && !countsEffects) {
      return false;
    }
    long hash = next ? 0 : dominance.family(binding);
    for (int i = next ? -1 : committed - 1; i >= 0; i--) {
      Binding old = open.get(i);
      if (old.hash == hash) {
        if (dominance.covers(old, binding)) {
          return false;
        }
        old.ending |= dominance.covers(binding, old);
        outdone = true;
      }
    }
    Binding row = open.add(binding);
    row.hash = hash;
    row.lawful = binding.lawful;
    row.ending = false;
    row.reads = Changes.EVERYTHING;
    row.start = binding.start;
    boolean reached = !next && code.to(binding.refs, binding.ints);
    effect |= reached;
    return reached && !binding.lawful;
  }

  @Override
  void commit() {
    for (int i = next || through || outdone ? committed - 1 : -1; i >= 0; i--) {
      Binding row = open.get(i);
      if (row.ending && through && countsEffects) {
        row.lawful = true;
        row.hash = dominance.family(row);
      } else if (row.ending) {
        open.remove(i);
      }
    }
    while (!next && open.size > MOST) {
      open.remove(dice.below(open.size));
    }
    committed = open.size;
  }
}
