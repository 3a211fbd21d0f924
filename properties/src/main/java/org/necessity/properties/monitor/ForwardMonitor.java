package org.necessity.properties.monitor;

import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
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
 */
final class ForwardMonitor extends Monitor {
  /** With more obligations than this, a new one takes the place of an old one. */
  private static final int MOST = 256;

  private static final int GUESSES = 8;

  /** Larger values may be codes, which mean nothing in another run. */
  private static final long PLAIN = 1L << 61;

  private final Bindings open;
  private final LongList[] values;
  private final boolean[] pinnedLater;
  private final long[][] guesses;
  private final boolean invariant;
  private final boolean conditionIgnoresIntegers;
  private final Dice dice;
  private int committed;
  private int guessed;
  private boolean started;
  private boolean effect;

  ForwardMonitor(
      Spec spec, SpecCode code, List<Choice> plan, World world, Dice dice, boolean seesCalls) {
    super(spec, code, plan, world, dice, seesCalls);
    this.dice = dice;
    open = new Bindings(scratch);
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
    boolean violated = meetsObligation() || startsViolation();
    fromHeld += started ? 1 : 0;
    effects += effect || violated ? 1 : 0;
    return violated;
  }

  private boolean meetsObligation() {
    for (int i = 0; i < committed; i++) {
      Binding row = open.get(i);
      boolean excused = through && code.necessary(row.refs, row.ints);
      row.ending = next || excused;
      if ((!excused || countsEffects) && code.to(row.refs, row.ints)) {
        if (!row.lawful && !excused) {
          return true;
        }
        effect = true;
      }
    }
    return false;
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
    int known = candidates.size();
    code.candidates(choice, Choice.When.LATER, binding.refs, binding.ints, candidates);
    if (invariant) {
      return;
    }
    long[] earlier = guesses[choice];
    for (int i = known; i < candidates.size(); i++) {
      long value = candidates.get(i);
      if (value > -PLAIN && value < PLAIN && !ArrayUtils.contains(earlier, value)) {
        earlier[guessed++ & (GUESSES - 1)] = value;
      }
    }
    for (long value : earlier) {
      candidates.add(value);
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
    long hash = next ? 0 : binding.fingerprint();
    for (int i = next ? -1 : committed - 1; i >= 0; i--) {
      if (open.get(i).hash == hash) {
        return false;
      }
    }
    Binding row = open.add(binding);
    row.hash = hash;
    row.lawful = binding.lawful;
    row.ending = false;
    boolean reached = !next && code.to(binding.refs, binding.ints);
    effect |= reached;
    return reached && !binding.lawful;
  }

  @Override
  void commit() {
    for (int i = next || through ? committed - 1 : -1; i >= 0; i--) {
      Binding row = open.get(i);
      if (row.ending && through && countsEffects) {
        row.lawful = true;
        row.hash = row.fingerprint();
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
