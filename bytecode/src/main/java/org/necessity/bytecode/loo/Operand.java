package org.necessity.bytecode.loo;

import org.necessity.runtime.syntax.Type;

/**
 * A value that can be pushed at any time, and again: a local variable or a constant.
 *
 * <p>Every expression is compiled to one, and leaves the JVM's stack empty. So any part of it can
 * jump away, when it is stuck or has no value.
 */
record Operand(Type type, int slot, long constant) {
  static final Operand NULL = constant(Type.Basic.NULL, 0);

  static Operand constant(Type type, long value) {
    return new Operand(type, -1, value);
  }

  /** A JVM {@code int}, such as an index. It travels as booleans do. */
  static Operand small(int value) {
    return constant(Type.BOOL, value);
  }

  boolean isConstant() {
    return slot < 0;
  }

  Operand as(Type other) {
    return new Operand(other, slot, constant);
  }
}
