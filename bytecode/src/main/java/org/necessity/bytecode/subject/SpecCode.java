package org.necessity.bytecode.subject;

import org.jspecify.annotations.Nullable;
import org.necessity.runtime.integers.Choice;

/**
 * A spec's three assertions, compiled to read the machine's present state.
 *
 * <p>{@code refs} has the spec's object parameters in the order of their declaration. {@code ints}
 * has one value for each choice of the spec's integer plan, in the plan's order, and then its
 * {@code bool} parameters as 0 or 1. An integer from {@link #candidates} may be a code for a larger
 * number; it is good until the machine is reset, and equal numbers have equal codes.
 */
public interface SpecCode {
  /** The kind that each object parameter ranges over. */
  int[] kinds();

  boolean from(@Nullable Ref[] refs, long[] ints);

  boolean to(@Nullable Ref[] refs, long[] ints);

  boolean necessary(@Nullable Ref[] refs, long[] ints);

  /**
   * Adds to {@code out} the values of those of a choice's candidates that are read {@code when}.
   */
  void candidates(int choice, Choice.When when, @Nullable Ref[] refs, long[] ints, LongList out);

  /** Whether {@link #takeReads} ever gives less than everything. */
  default boolean tracksReads() {
    return false;
  }

  /**
   * What the answers since the last call depend on, the pending call aside, as a mask of {@link
   * Changes}. While none of that changes, the same questions get the same answers.
   */
  default long takeReads() {
    return Changes.EVERYTHING;
  }
}
