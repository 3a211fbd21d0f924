package org.necessity.bytecode.java.load;

import java.util.function.Supplier;

/**
 * Ties instrumented code to its sandbox. Every {@link SubjectLoader} defines a copy of this class,
 * so the guard is a constant to the JIT compiler and workers share nothing.
 */
public final class Anchor {
  public static final Guard GUARD = (Guard) ((Supplier<?>) Anchor.class.getClassLoader()).get();

  private Anchor() {}

  /** Stands in for {@code System::exit}. */
  public static void exit(int status) {
    Hooks.exit(status, GUARD);
  }

  /** Stands in for {@code Runtime::exit} and {@code Runtime::halt}. */
  public static void exitRuntime(Runtime runtime, int status) {
    Hooks.exitRuntime(runtime, status, GUARD);
  }
}
