package org.necessity.proofs.solver;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.LooModule;

/**
 * Decides the leaves of proofs about one well-typed module. Each question gives no doubt if the
 * statement is true, and takes facts: closed assertions that hold in every visible state.
 */
public final class Solver implements AutoCloseable {
  /** Z3's units of work for one question, which take a few seconds. */
  private static final int EFFORT = 5_000_000;

  private final Behaviour behaviour;
  private final Smt smt;

  public Solver(LooModule module) {
    behaviour = new Behaviour(module);
    smt = behaviour.words.smt;
  }

  /** Whether any code that a client can reach may call an external method. */
  public boolean callsBack() {
    return behaviour.words.effects.ofClient().callsBack();
  }

  /** Whether an assertion holds in every visible state. */
  public Optional<Doubt> always(Scope scope, Expr assertion, List<Expr> facts) {
    return inState(new Situation(scope, behaviour.anyState), assertion, facts);
  }

  /** Whether a closed assertion holds when {@code main} starts. */
  public Optional<Doubt> initially(Expr assertion) {
    return inState(new Situation(Scope.EMPTY, behaviour.firstState()), assertion, List.of());
  }

  private Optional<Doubt> inState(Situation state, Expr assertion, List<Expr> facts) {
    return guarded(
        () -> {
          state.assume(state.before.truth(assertion).not());
          return refute(state, facts, List.of(assertion), List.of());
        });
  }

  /** Whether no step at all leads from a state with one assertion to a state with another. */
  public Optional<Doubt> noStep(Scope scope, Expr from, Expr to, List<Expr> facts) {
    return guarded(() -> none(behaviour.allSteps(), scope, from, to, facts));
  }

  /** The same, for the steps that run none of the module's code. */
  public Optional<Doubt> noExternalStep(Scope scope, Expr from, Expr to, List<Expr> facts) {
    return guarded(() -> none(List.of(behaviour.externalStep), scope, from, to, facts));
  }

  private Optional<Doubt> none(
      List<Transition> steps, Scope scope, Expr from, Expr to, List<Expr> facts) {
    Optional<Doubt> undecided = Optional.empty();
    for (Transition step : steps) {
      Situation situation = new Situation(scope, step);
      situation.assume(situation.before.truth(from).and(situation.after.truth(to)));
      Optional<Doubt> doubt = refute(situation, facts, List.of(from, to), List.of(to));
      if (doubt.filter(Doubt::refuted).isPresent()) {
        return doubt;
      }
      undecided = undecided.or(() -> doubt);
    }
    return undecided;
  }

  /** Whether steps that run none of the module's code leave a value, or its absence, as it is. */
  public Optional<Doubt> stable(Scope scope, Judgment.Stable claim, List<Expr> facts) {
    return guarded(
        () -> {
          Situation step = new Situation(scope, behaviour.externalStep);
          Expr expr = claim.expression();
          Value before = step.before.value(expr);
          Value after = step.after.value(expr);
          Term same =
              before
                  .defined()
                  .is(after.defined())
                  .and(before.defined().implies(before.term().is(after.term())));
          step.assume(step.before.truth(claim.context()).and(same.not()));
          return refute(step, facts, List.of(claim.context(), expr), List.of(expr));
        });
  }

  /** Whether a triple holds of an entry, in a module that makes no callbacks. */
  public Optional<Doubt> triple(
      Scope scope, Member entry, Judgment.Triple triple, List<Expr> facts) {
    return guarded(
        () -> {
          List<Transition> steps = behaviour.stepsOf(entry);
          if (steps.size() != 1) {
            throw new BeyondReach("`" + entry + "` makes a callback, so it is not one step");
          }
          Situation step = new Situation(scope, steps.get(0));
          if (triple.call() instanceof Expr.Call call) {
            step.assume(step.before.matches(call.target(), step.start.receiver()));
            step.assume(step.before.passes(call.args()));
          } else {
            step.assume(step.before.passes(((Expr.New) triple.call()).args()));
          }
          Value result = Objects.requireNonNull(steps.get(0).result());
          Reading after =
              triple.result() == null
                  ? step.after
                  : step.after.with(Map.of(triple.result(), result));
          step.assume(step.before.truth(triple.pre()).and(after.truth(triple.post()).not()));
          return refute(step, facts, List.of(triple.pre(), triple.post()), List.of(triple.post()));
        });
  }

  private static Optional<Doubt> guarded(Supplier<Optional<Doubt>> question) {
    try {
      return question.get();
    } catch (BeyondReach e) {
      return Optional.of(new Doubt(false, String.valueOf(e.getMessage()), List.of()));
    }
  }

  /** Shows that a situation can't arise. The assertions say what a counter-model should show. */
  private Optional<Doubt> refute(
      Situation situation, List<Expr> facts, List<Expr> before, List<Expr> after) {
    Term known = situation.throughout(state -> smt.all(facts.stream().map(state::truth).toList()));
    try (Query query = situation.query(EFFORT, known)) {
      Query.Answer answer = query.check(List.of());
      if (answer == Query.Answer.IMPOSSIBLE) {
        return Optional.empty();
      }
      String where = CounterModel.place(situation);
      if (answer == Query.Answer.UNDECIDED) {
        String reason = "the solver could not decide it" + where + " within its resource limit";
        return Optional.of(new Doubt(false, reason, List.of()));
      }
      String bounded = String.join(", and ", situation.approximations());
      String reason =
          bounded.isEmpty()
              ? "it fails" + where
              : "it may fail" + where + ": the prover only approximates " + bounded;
      smt.begin();
      List<String> example = new CounterModel(situation, query).lines(before, after);
      return Optional.of(new Doubt(bounded.isEmpty(), reason, example));
    }
  }

  @Override
  public void close() {
    behaviour.close();
  }
}
