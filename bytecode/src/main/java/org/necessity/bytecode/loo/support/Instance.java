package org.necessity.bytecode.loo.support;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.Shape;

/**
 * An object of a compiled class. All that touches a field here is protected, and the JVM lets a
 * subclass use a protected member only on its own objects.
 */
public abstract class Instance extends Ref {
  protected Instance(Shape shape) {
    super(shape);
  }

  /** Swaps a field, by its index in the class, with {@code ints[at]} or {@code refs[at]}. */
  protected abstract void exchange(int field, long[] ints, @Nullable Ref[] refs, int at);

  /** An {@code int} field is about to change. {@code probe} numbers it within the module. */
  protected final void changingInt(Run run, int field, int probe, long old, long value) {
    run.world.touch(scalarBit());
    run.journal.add(this, field, old);
    run.probes.wrote(probe, value);
  }

  protected final void changingBool(Run run, int field, int probe, boolean old, boolean value) {
    run.world.touch(scalarBit());
    run.journal.add(this, field, old ? 1 : 0);
    run.probes.wrote(probe, value ? 1 : 0);
  }

  protected final void changingRef(
      Run run, int field, int probe, @Nullable Ref old, @Nullable Ref value) {
    run.world.touch(changeBit());
    run.journal.add(this, field, old);
    run.noteState(probe, value == null ? 0 : value == this ? 1 : value.shape.external ? 2 : 3);
  }
}
