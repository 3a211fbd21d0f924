package org.necessity.bytecode.subject;

import org.jspecify.annotations.Nullable;

/**
 * One call across the module's border, in either direction. Argument {@code i} is in {@code
 * ints[i]} or {@code refs[i]}, as its {@link Kind.Sort} says, and so is the result.
 */
public final class Call {
  /** The index in the catalog's operations or, for a call to an attacker, in its callbacks. */
  public int operation;

  public @Nullable Ref caller;
  public @Nullable Ref receiver;
  public final long[] ints;
  public final @Nullable Object[] refs;
  public long intResult;
  public @Nullable Object refResult;

  public Call(int maxArity) {
    ints = new long[maxArity];
    refs = new Object[maxArity];
  }

  /** Becomes the same call as {@code other}, whose arity fits. */
  public void copy(Call other) {
    operation = other.operation;
    caller = other.caller;
    receiver = other.receiver;
    System.arraycopy(other.ints, 0, ints, 0, other.ints.length);
    System.arraycopy(other.refs, 0, refs, 0, other.refs.length);
  }
}
