package org.necessity.proofs.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Type;

/** A state, or a step, with the variables of a scope bound, and what has been assumed about it. */
final class Situation {
  private static final int LARGEST_ASSERTIONS = 200_000;

  final Vocabulary words;
  final Scope scope;
  final State start;
  final @Nullable Transition step;
  final Reading before;

  /** The same as {@link #before} if there is no step. */
  final Reading after;

  private final Reading.Notes notes =
      new Reading.Notes(
          new ArrayList<>(),
          new LinkedHashSet<>(),
          new LinkedHashSet<>(),
          new Allowance("an assertion", LARGEST_ASSERTIONS));

  Situation(Scope scope, State state) {
    this(scope, state, null);
    assume(state.isSound());
  }

  Situation(Scope scope, Transition step) {
    this(scope, step.before(), step);
    assume(step.condition());
    notes.approximations().addAll(step.approximations());
  }

  private Situation(Scope scope, State start, @Nullable Transition step) {
    this.words = start.heap.words;
    words.smt.begin();
    this.scope = scope;
    this.start = start;
    this.step = step;
    Map<String, Term> values = new LinkedHashMap<>();
    scope.variables().forEach((name, variable) -> values.put(name, anyValueOf(variable)));
    this.before = reading(start, values);
    this.after = step == null ? before : reading(step.after(), values);
  }

  private Term anyValueOf(Variable variable) {
    Term value = words.smt.fresh(Sort.of(variable.type()));
    if (variable.type() instanceof Type.Named type) {
      Term object = variable.later() ? value.isNull().not() : start.heap.exists(value);
      Term isNull = variable.orNull() ? value.isNull() : words.smt.no;
      assume(isNull.or(object.and(words.isA(value, type.name()))));
    }
    return value;
  }

  private Reading reading(State state, Map<String, Term> values) {
    Map<String, Value> bound = new HashMap<>();
    bound.put(Reading.CALLER, words.value(Type.OBJECT, start.self));
    values.forEach(
        (name, term) -> {
          Variable variable = Objects.requireNonNull(scope.get(name));
          Term made = variable.later() ? term.isNull().or(state.heap.exists(term)) : words.smt.yes;
          bound.put(name, new Value(variable.type(), term, made));
        });
    return new Reading(state, bound, notes);
  }

  void assume(Term formula) {
    notes.facts().add(formula);
  }

  /** Whether an assertion holds in the state, or at both ends of the step. */
  Term throughout(Function<Reading, Term> assertion) {
    return step == null
        ? assertion.apply(before)
        : assertion.apply(before).and(assertion.apply(after));
  }

  Set<String> approximations() {
    return notes.approximations();
  }

  /** Asks about all that is assumed so far, and some more. */
  Query query(int effort, Term... more) {
    List<Term> formulas = new ArrayList<>(notes.facts());
    Collections.addAll(formulas, more);
    for (Slot slot : notes.summed()) {
      formulas.add(start.boundsOfSums(slot));
      if (step != null) {
        formulas.add(step.after().boundsOfSums(slot));
      }
    }
    return new Query(words.smt, effort, formulas);
  }
}
