package org.necessity.runtime.interpret;

/** The bounds on a step and on a ghost, the same for the interpreter and for compiled code. */
public final class StepLimits {
  /**
   * Each step starts with this much. Entering a module's body or loop body costs one. It is also
   * the most ghosts that one use of a ghost may use, itself included.
   */
  public static final int FUEL = 100_000;

  /**
   * The most frames on the stack, the client's and the module's together, without main's. It is
   * also the deepest that ghosts may nest.
   */
  public static final int DEPTH = 400;

  /** The longest integer in an assertion. */
  public static final int INTEGER_BITS = 4096;

  private StepLimits() {}
}
