package org.necessity.proofs.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All the steps of one kind, from one visible state to the next.
 *
 * @param entry whose code runs; null if none of the module's does
 * @param resumes whether the step starts by returning from a callback
 * @param result what the client gets; null if the step ends in a callback, or is external
 * @param approximations the parts of the code that are only bounded, as the user would name them
 */
record Transition(
    @Nullable Member entry,
    boolean resumes,
    State before,
    State after,
    Term condition,
    @Nullable Value result,
    List<String> approximations) {

  /**
   * A step that runs none of the module's code. A client reads only variables and the fields of
   * external objects, so it passes around only what is known already, and what it makes.
   */
  static Transition external(State before) {
    Smt smt = before.heap.smt;
    Heap heap = before.heap.forget(smt.yes, Effects.Change.EXTERNAL, smt.nil);
    State after =
        new State(
            heap,
            before,
            (holder, held) -> before.isKnown(held).or(before.heap.exists(held).not()));
    Term outside = before.callsNoMethod().or(before.isExternal(before.receiver()));
    Term condition = before.isSound().and(outside).and(after.isSound());
    return new Transition(null, false, before, after, condition, null, List.of());
  }
}
