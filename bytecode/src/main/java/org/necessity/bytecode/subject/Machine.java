package org.necessity.bytecode.subject;

import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Expr;

/** A subject running for one worker. It adds every object that it makes to its {@link World}. */
public interface Machine {
  /** Forgets the last run. The world has just been cleared. */
  void reset();

  /** Makes an external object: of one of the catalog's attackers or, for -1, a plain object. */
  Ref newExternal(int attacker);

  /** Runs an operation. A stuck one leaves its writes for the caller to {@link #undo}. */
  Outcome perform(Call call);

  /** The compiled form of a spec, by its index in the module. */
  SpecCode spec(int index);

  /**
   * A mark for the present heap. It grows with every write that changes a value, or that may have,
   * and not otherwise.
   */
  int mark();

  /** Whether {@link #undo} and {@link #travel} work. If not, a stuck operation ends the run. */
  boolean reversible();

  /** Takes back every write since a mark, for good. */
  void undo(int mark);

  /** Shows the heap as it was at a mark. Only specs may run until it travels back to the newest. */
  void travel(int mark);

  /** How many values, such as strings, a client can write for a kind. The number may grow. */
  default int literals(int kind) {
    return 0;
  }

  /** One of those values; an index keeps its meaning for the life of the subject. */
  default @Nullable Object literal(int kind, int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** How a client writes that value. */
  default Expr writeLiteral(int kind, int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** The index of the value that a client wrote, or -1 if it is none of that kind. */
  default int readLiteral(int kind, Expr written) {
    return -1;
  }
}
