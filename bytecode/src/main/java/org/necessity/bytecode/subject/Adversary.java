package org.necessity.bytecode.subject;

/** The search's side of a callback. */
@FunctionalInterface
public interface Adversary {
  /**
   * Runs the body of a callback, which may perform more operations, and sets its result.
   *
   * @param callback its receiver is an attacker; it must stay untouched until this returns
   * @return false if the run is over: the machine then unwinds and answers {@code ABANDONED}
   */
  boolean answer(Call callback);
}
