package org.necessity.bytecode.java.spec;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Snapshot;
import org.necessity.bytecode.java.load.Guard;

/** The values of a spec's variables, by slot, and the state in which its terms are read. */
public final class Env {
  final @Nullable Object[] refs;
  final long[] ints;
  final Snapshot state;
  final Guard guard;

  Env(int slots, Snapshot state, Guard guard) {
    refs = new Object[slots];
    ints = new long[slots];
    this.state = state;
    this.guard = guard;
  }

  /** Gives a variable an object, a {@code Long} or a {@code Boolean}. */
  public void bind(Term.Variable variable, @Nullable Object value) {
    if (value != null && variable.type().raw().isPrimitive()) {
      ints[variable.slot()] = Values.toLong(value);
    } else {
      refs[variable.slot()] = value;
    }
  }

  /** Gives a slot an object. */
  public void setRef(int slot, @Nullable Object value) {
    refs[slot] = value;
  }

  /** Gives a slot an integer, or a boolean as 0 or 1. */
  public void setInt(int slot, long value) {
    ints[slot] = value;
  }
}
