package org.necessity.bytecode.subject;

import org.apache.commons.lang3.ArrayUtils;

/** An object of a run. Compiled Loo classes extend it; a Java object is wrapped in one. */
public class Ref {
  /** The bit in {@link #holders()} of {@code main}, and of all that the attackers share. */
  public static final int MAIN = 1;

  public final Shape shape;

  /** The first of its shape's kinds, which is two loads nearer here. */
  private final int ownKind;

  int id = -1;
  int holders;
  int actorBit;
  long changeBit;
  long scalarBit;

  public Ref(Shape shape) {
    this.shape = shape;
    ownKind = shape.kinds[0];
  }

  public final boolean hasKind(int kind) {
    return kind == ownKind || kind == Kind.OBJECT || ArrayUtils.contains(shape.kinds, kind);
  }

  /** Its index in {@link World#all}. */
  public final int id() {
    return id;
  }

  /** Its bit in the masks of {@link Changes}. */
  public final long changeBit() {
    return changeBit;
  }

  /** Its bit for integer and boolean fields, which change far more often than the rest. */
  public final long scalarBit() {
    return scalarBit;
  }

  /** The external objects that have access to it, as the union of their {@link #actorBit}s. */
  public final int holders() {
    return holders;
  }

  /** For {@code main} and each attacker a bit of its own; 0 for an object that holds nothing. */
  public final int actorBit() {
    return actorBit;
  }
}
