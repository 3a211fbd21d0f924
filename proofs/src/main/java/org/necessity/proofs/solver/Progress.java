package org.necessity.proofs.solver;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Type;

/**
 * How far a symbolic run of the module's code has got, and the steps that it has completed. A
 * callback ends one step, and the return from it starts another.
 */
final class Progress {
  /**
   * A state in which the step under way may have begun.
   *
   * @param latest whether it is the last visible state so far
   */
  private record Start(State state, Term latest, boolean resumes) {}

  /** Any callback may end a step that any earlier one began, so the cases grow as the square. */
  private static final int MOST_CALLBACKS = 16;

  final Member entry;
  Heap heap;

  /** Whether control is here, unless it got stuck. */
  Term reached;

  private final Smt smt;
  private final Term caller;
  private Term notStuck;
  private List<Start> starts;
  private final Set<String> approximations = new LinkedHashSet<>();
  private final List<Transition> steps = new ArrayList<>();

  Progress(Member entry, State before) {
    this.entry = entry;
    this.heap = before.heap;
    this.smt = heap.smt;
    this.reached = smt.yes;
    this.caller = before.self;
    this.notStuck = before.isSound();
    this.starts = List.of(new Start(before, smt.yes, false));
  }

  /** Gets stuck here, unless the condition holds. */
  void require(Term condition) {
    notStuck = notStuck.and(reached.implies(condition));
  }

  /** Allows for any effect of code that is not followed in detail. */
  void approximate(String code, Effects.Change change, Term self) {
    if (change.callsBack()) {
      throw new BeyondReach(code + " makes a callback, and the prover can't follow it");
    }
    approximations.add(code);
    heap = heap.forget(reached, change, self);
  }

  /** An arbitrary value that code could hold here. */
  Value anyValue(Type type) {
    return heap.words.value(type, heap.asValueOf(type, smt.fresh(Sort.of(type))));
  }

  /** Calls an external object, which may do anything that a client can before it returns. */
  Value callBack(Value receiver, List<Value> args, Signature method) {
    if (starts.size() > MOST_CALLBACKS) {
      throw new BeyondReach("`" + entry + "` makes callbacks in too many places for the solver");
    }
    require(heap.exists(receiver.term()).and(heap.words.isExternal(receiver.term())));
    endStep(receiver.term(), Stream.concat(Stream.of(receiver), args.stream()).toList(), null);

    heap = heap.forget(reached, heap.words.effects.ofClient(), smt.nil);
    State resumed = new State(heap);
    Value result = anyValue(method.result());
    require(resumed.isSound().and(resumed.callsNoMethod()).and(resumed.self.is(receiver.term())));
    if (Type.isReference(result.type())) {
      require(result.term().isNull().or(resumed.isKnown(result.term())));
    }
    approximations.add("what a client does during `" + method.name() + "`");

    List<Start> later = new ArrayList<>();
    for (Start start : starts) {
      later.add(new Start(start.state(), start.latest().and(reached.not()), start.resumes()));
    }
    later.add(new Start(resumed, reached, true));
    starts = later;
    return result;
  }

  /** Returns to the client, and gives every step of the run. */
  List<Transition> finish(Value result) {
    endStep(caller, List.of(result), result);
    return List.copyOf(steps);
  }

  /** Control passes to an external object, which alone gains access, and only to the values. */
  private void endStep(Term recipient, List<Value> handed, @Nullable Value result) {
    List<Term> objects =
        handed.stream().filter(value -> Type.isReference(value.type())).map(Value::term).toList();
    for (Start start : starts) {
      State before = start.state();
      State after =
          new State(
              heap,
              before,
              (holder, held) ->
                  before
                      .holds(holder, held)
                      .or(
                          holder
                              .is(recipient)
                              .and(smt.any(objects.stream().map(held::is).toList()))));
      Term condition =
          smt.all(
              List.of(
                  notStuck, reached, start.latest(), after.isSound(), after.self.is(recipient)));
      steps.add(
          new Transition(
              entry,
              start.resumes(),
              before,
              after,
              condition,
              result,
              List.copyOf(approximations)));
    }
  }
}
