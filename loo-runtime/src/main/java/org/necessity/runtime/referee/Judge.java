package org.necessity.runtime.referee;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.integers.Choice.When;
import org.necessity.runtime.interpret.Bindings;
import org.necessity.runtime.interpret.Evaluator;
import org.necessity.runtime.interpret.State;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Claim.Form;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Spec;

/** Looks through a run for two states and a binding that break a spec. */
final class Judge {
  /** The most bindings that are tried on one run, so that an endless client can't hang us. */
  private static final long MOST_TRIES = 20_000_000;

  record Breach(State from, State to, Bindings bindings) {}

  /** A state with {@code from} and without the necessary condition: {@code to} must not follow. */
  private record Obligation(State start, Bindings bindings) {}

  private final Evaluator evaluator;
  private final Spec spec;
  private final Claim claim;
  private final List<State> states;
  private final List<Choice> plan;

  /** By the values of the spec's parameters. The oldest of equal obligations covers the rest. */
  private final Map<List<Object>, Obligation> open = new LinkedHashMap<>();

  private long tries;

  Judge(Evaluator evaluator, Spec spec, List<State> states) {
    this.evaluator = evaluator;
    this.spec = spec;
    this.claim = spec.claim();
    this.states = states;
    this.plan = evaluator.plan(spec);
  }

  /** The breach whose later state comes first. */
  Optional<Breach> earliest() {
    boolean stretches = claim.form() == Form.TO_ONLY_IF || claim.form() == Form.TO_ONLY_THROUGH;
    boolean carried = stretches && !readsLaterState();
    for (int i = 0; i < states.size() && tries < MOST_TRIES; i++) {
      Breach breach = carried ? advance(states.get(i)) : lookBack(states.get(i));
      if (breach != null) {
        return Optional.of(breach);
      }
    }
    return Optional.empty();
  }

  /** The bindings tried so far. */
  long tries() {
    return tries;
  }

  private boolean readsLaterState() {
    for (Choice choice : plan) {
      for (Choice.Candidate candidate : choice.candidates()) {
        if (candidate.when() == When.LATER) {
          return true;
        }
      }
    }
    return false;
  }

  /** The definition: tries each state that could be the start of a breach that ends here. */
  private @Nullable Breach lookBack(State end) {
    int last = claim.form() == Form.NEXT_ONLY_IF ? end.index() - 1 : end.index();
    int first = claim.form() == Form.ALWAYS || claim.form() == Form.NEXT_ONLY_IF ? last : 0;
    for (int i = Math.max(first, 0); i <= last; i++) {
      State start = states.get(i);
      for (Bindings bindings : bindings(start, end)) {
        if (evaluator.holds(claim.to(), end, bindings)
            && obliges(start, bindings)
            && (claim.form() != Form.TO_ONLY_THROUGH || neverNecessary(start, end, bindings))) {
          return new Breach(start, end, bindings);
        }
      }
    }
    return null;
  }

  private boolean neverNecessary(State start, State end, Bindings bindings) {
    for (State state : states.subList(start.index(), end.index() + 1)) {
      tries++;
      if (!evaluator.fails(claim.necessary(), state, bindings)) {
        return false;
      }
    }
    return true;
  }

  /** Gives what {@link #lookBack} would, in one pass, if the start alone fixes the bindings. */
  private @Nullable Breach advance(State state) {
    if (claim.form() == Form.TO_ONLY_THROUGH) {
      open.values().removeIf(each -> !evaluator.fails(claim.necessary(), state, each.bindings));
    }
    for (Bindings bindings : bindings(state, state)) {
      List<Object> values = new ArrayList<>();
      for (Param param : spec.params()) {
        values.add(bindings.get(param.name()));
      }
      if (!open.containsKey(values) && obliges(state, bindings)) {
        open.put(values, new Obligation(state, bindings));
      }
    }
    for (Obligation obligation : open.values()) {
      tries++;
      if (evaluator.holds(claim.to(), state, obligation.bindings)) {
        return new Breach(obligation.start, state, obligation.bindings);
      }
    }
    return null;
  }

  private boolean obliges(State start, Bindings bindings) {
    return evaluator.holds(claim.from(), start, bindings)
        && evaluator.fails(claim.necessary(), start, bindings);
  }

  private Iterable<Bindings> bindings(State start, State end) {
    tries += 1 + start.objects().size() / 8;
    Iterator<Bindings> objects = evaluator.bindings(spec.params(), start).iterator();
    Deque<Bindings> ready = new ArrayDeque<>();
    return () ->
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            while (ready.isEmpty() && objects.hasNext() && tries++ < MOST_TRIES) {
              ready.addAll(evaluator.integers(plan, start, end, objects.next()));
            }
            return !ready.isEmpty();
          }

          @Override
          public Bindings next() {
            return ready.remove();
          }
        };
  }
}
