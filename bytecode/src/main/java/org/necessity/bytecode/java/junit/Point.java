package org.necessity.bytecode.java.junit;

import org.jspecify.annotations.Nullable;

/**
 * A place in the client's text, by the identity of its syntax.
 *
 * @param syntax a statement; or a method or the client, for the end of its body
 * @param after whether it is directly after the statement, rather than before it
 */
record Point(Object syntax, boolean after) {
  /** The n-th time, from 1, that a run came to a point. */
  record Visit(Point point, int number) {}

  @Override
  @SuppressWarnings("ReferenceEquality") // Equal statements at two places are two points.
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point && point.syntax == syntax && point.after == after;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(syntax);
  }
}
