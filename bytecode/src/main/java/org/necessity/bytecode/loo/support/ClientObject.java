package org.necessity.bytecode.loo.support;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Shape;

/** An object of a compiled client's class. */
public abstract class ClientObject extends Instance {
  protected ClientObject(Shape shape) {
    super(shape);
  }

  /** Whether a field holds a {@link Held} value. */
  protected abstract boolean holds(@Nullable Object held);

  /** Runs the method that a callback names, whose frame makes {@code frames} in all. */
  protected abstract void answer(Run run, Call callback, int frames);
}
