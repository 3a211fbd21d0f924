package org.necessity.bytecode.subject;

/** How an operation ended. */
public enum Outcome {
  DONE("done"),
  /** A Java call threw. It is a step, its writes stay, and it has no result. */
  THREW("threw an exception"),
  REQUIRE("a failed require"),
  NULL("a null receiver"),
  TYPE("a failed cast or a missing method"),
  ARITHMETIC("an overflow or a division by zero"),
  FUEL("out of fuel"),
  EXIT("an attempt to exit"),
  MEMORY("out of memory"),
  /** The adversary ended the run during a callback. */
  ABANDONED("abandoned");

  private final String description;

  Outcome(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** Whether no state follows. */
  public boolean stuck() {
    return this != DONE && this != THREW;
  }
}
