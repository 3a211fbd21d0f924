package org.necessity.proofs.solver;

import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;

/**
 * What a free variable of a judgment ranges over.
 *
 * @param later whether that includes objects made after the starting state. Until its object is
 *     made, such a variable has no value.
 */
public record Variable(Type type, boolean orNull, boolean later) {
  public Variable {
    orNull &= Type.isReference(type);
    later &= Type.isReference(type);
  }

  /** Whether every value of the other is one of this. */
  public boolean covers(Variable other) {
    boolean wider =
        type.equals(other.type) || (type.equals(Type.OBJECT) && Type.isReference(other.type));
    return wider && (orNull || !other.orNull) && (later || !other.later);
  }

  public Param named(String name) {
    return new Param(Position.NONE, name, type, orNull);
  }

  @Override
  public String toString() {
    return (later ? "later " : "") + type + (orNull ? "?" : "");
  }
}
