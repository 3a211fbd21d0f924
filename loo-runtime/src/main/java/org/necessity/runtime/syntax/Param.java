package org.necessity.runtime.syntax;

import org.necessity.runtime.source.Position;

/**
 * A parameter or a quantified variable.
 *
 * @param orNull written {@code C?}: in specs and quantifiers, it also ranges over {@code null}
 */
public record Param(Position at, String name, Type type, boolean orNull) {
  public Param(String name, Type type) {
    this(Position.NONE, name, type, false);
  }
}
