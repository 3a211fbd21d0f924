package org.necessity.bytecode.java.machine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.heap.Snapshot;
import org.necessity.bytecode.java.load.Unobservable;
import org.necessity.bytecode.java.spec.CompiledSpec;
import org.necessity.bytecode.java.spec.Env;
import org.necessity.bytecode.java.spec.Range;
import org.necessity.bytecode.java.spec.Term;
import org.necessity.bytecode.subject.LongList;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.SpecCode;
import org.necessity.runtime.integers.Choice;

/** A compiled spec, as the search's monitors call it. What can't be read raises no alarm. */
final class JavaSpecCode implements SpecCode {
  private final CompiledSpec spec;
  private final Env env;
  private final int[] kinds;
  private final int[] refSlots;
  private final int[] intSlots;
  private final Range[] choices;

  JavaSpecCode(CompiledSpec spec, Inventory inventory, Snapshot state) {
    this.spec = spec;
    env = spec.newEnv(state);
    List<Term.Variable> variables = spec.ranges().stream().map(Range::variable).toList();
    List<Term.Variable> objects =
        variables.stream().filter(variable -> !variable.type().raw().isPrimitive()).toList();
    kinds =
        objects.stream().mapToInt(variable -> inventory.kindOf(variable.type().raw())).toArray();
    refSlots = objects.stream().mapToInt(Term.Variable::slot).toArray();
    choices = spec.ranges().stream().filter(Range::isInteger).toArray(Range[]::new);
    intSlots =
        Stream.concat(
                Arrays.stream(choices).map(Range::variable),
                variables.stream().filter(variable -> variable.type().raw() == boolean.class))
            .mapToInt(Term.Variable::slot)
            .toArray();
  }

  @Override
  public int[] kinds() {
    return kinds.clone();
  }

  @Override
  public boolean from(@Nullable Ref[] refs, long[] ints) {
    return holds(spec.from(), refs, ints, false);
  }

  @Override
  public boolean to(@Nullable Ref[] refs, long[] ints) {
    return holds(spec.to(), refs, ints, false);
  }

  @Override
  public boolean necessary(@Nullable Ref[] refs, long[] ints) {
    return holds(spec.necessary(), refs, ints, true);
  }

  @Override
  public void candidates(
      int choice, Choice.When when, @Nullable Ref[] refs, long[] ints, LongList out) {
    bind(refs, ints);
    try {
      choices[choice].integers(env, when, out);
    } catch (Unobservable e) {
      // Values that can't be read are not tried.
    }
  }

  private boolean holds(Term assertion, @Nullable Ref[] refs, long[] ints, boolean otherwise) {
    bind(refs, ints);
    try {
      return assertion.holds(env);
    } catch (Unobservable e) {
      return otherwise;
    }
  }

  private void bind(@Nullable Ref[] refs, long[] ints) {
    for (int i = 0; i < refSlots.length; i++) {
      env.setRef(refSlots[i], Link.unwrap(refs[i]));
    }
    for (int i = 0; i < intSlots.length; i++) {
      env.setInt(intSlots[i], ints[i]);
    }
  }
}
