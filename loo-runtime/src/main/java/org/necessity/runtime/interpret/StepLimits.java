package org.necessity.runtime.interpret;

/** The bounds on one step, the same for the interpreter and for compiled code. */
public final class StepLimits {
  /** Each step starts with this much. Entering a module's body or loop body costs one. */
  public static final int FUEL = 100_000;

  /** The most frames on the stack, the client's and the module's together, without main's. */
  public static final int DEPTH = 400;

  private StepLimits() {}
}
