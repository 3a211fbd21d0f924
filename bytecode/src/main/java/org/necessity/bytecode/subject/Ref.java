package org.necessity.bytecode.subject;

/** An object of a run. Compiled Loo classes extend it; a Java object is wrapped in one. */
public class Ref {
  /** The bit in {@link #holders()} of {@code main}, and of all that the attackers share. */
  public static final int MAIN = 1;

  public final Shape shape;
  int id = -1;
  int holders;
  int actorBit;
  long changeBit;

  public Ref(Shape shape) {
    this.shape = shape;
  }

  /** Its index in {@link World#all}. */
  public final int id() {
    return id;
  }

  /** Its bit in the masks of {@link Changes}. */
  public final long changeBit() {
    return changeBit;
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
