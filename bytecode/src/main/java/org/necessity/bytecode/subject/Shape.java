package org.necessity.bytecode.subject;

/** What the objects of one run-time class have in common. The arrays are never written. */
public final class Shape {
  /** The kinds that such an object belongs to, the most specific first and {@code OBJECT} last. */
  public final int[] kinds;

  /** The operations that take it as their receiver. */
  public final int[] operations;

  public final boolean external;

  public Shape(int[] kinds, int[] operations, boolean external) {
    this.kinds = kinds.clone();
    this.operations = operations.clone();
    this.external = external;
  }
}
