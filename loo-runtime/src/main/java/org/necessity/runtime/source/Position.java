package org.necessity.runtime.source;

import org.jspecify.annotations.Nullable;

/**
 * Where a piece of syntax starts; lines and columns count from 1.
 *
 * <p>All positions are equal, so that two trees are equal when they say the same thing, wherever
 * they were written. {@link #samePlace} compares the places themselves.
 */
public record Position(Source source, int line, int column) {
  /** The position of syntax that a program made. */
  public static final Position NONE = new Position(new Source("<generated>", ""), 0, 0);

  /** A whole file, or whatever else has a name but no lines. */
  public static Position of(String name) {
    return new Position(new Source(name, ""), 0, 0);
  }

  public boolean samePlace(Position other) {
    return line == other.line && column == other.column && source.equals(other.source);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position;
  }

  @Override
  public int hashCode() {
    return 0;
  }

  @Override
  public String toString() {
    return line == 0 ? source.name() : source.name() + ":" + line + ":" + column;
  }
}
