package org.necessity.runtime.source;

/** The bounds on what we read. They let every later pass recurse over a tree without a guard. */
public final class Limits {
  /** The size of one file, in bytes. */
  public static final int FILE_SIZE = 4 << 20;

  /**
   * How deep blocks and expressions nest. Each link of a chain, such as {@code a + b + c}, counts.
   */
  public static final int NESTING = 500;

  /** The length of a name, in characters. */
  public static final int NAME_LENGTH = 200;

  /** The parameters of one method or ghost, and the variables of one quantifier. */
  public static final int PARAMETERS = 64;

  /** The parameters of one spec. Each multiplies the bindings to try in every state. */
  public static final int SPEC_PARAMETERS = 12;

  /** The declarations of one module or client, and the members of one class. */
  public static final int DECLARATIONS = 2000;

  /** The length of a chain of includes. */
  public static final int INCLUDE_DEPTH = 32;

  /** The files of one module. */
  public static final int FILES = 256;

  /** The errors reported in one run. */
  public static final int ERRORS = 20;

  private Limits() {}
}
