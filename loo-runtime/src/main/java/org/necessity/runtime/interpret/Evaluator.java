package org.necessity.runtime.interpret;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.integers.Choice.When;
import org.necessity.runtime.integers.IntegerPlan;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Type;

/**
 * Answers questions about the assertions of one module. Safe to use from several threads.
 *
 * <p>An assertion that goes past a {@linkplain StepLimits limit} is undecided: it neither {@link
 * #holds} nor {@link #fails}, so nothing is ever reported on the strength of it.
 */
public final class Evaluator {
  private final Typing typing;
  private final Map<List<Object>, List<Choice>> plans = new ConcurrentHashMap<>();

  public Evaluator(LooModule module) {
    this.typing = new Typing(module);
  }

  public boolean holds(Expr assertion, State state, Bindings bindings) {
    return ask(state, meaning -> meaning.holds(assertion, bindings), false);
  }

  public boolean fails(Expr assertion, State state, Bindings bindings) {
    return ask(state, meaning -> !meaning.holds(assertion, bindings), false);
  }

  /** Empty if the term has no value, is undecided, or is a map. */
  public Optional<Object> value(Expr term, State state, Bindings bindings) {
    Optional<Object> value =
        ask(state, meaning -> Optional.ofNullable(meaning.value(term, bindings)), Optional.empty());
    return value.filter(found -> !(found instanceof Place));
  }

  /** Every way to bind the object and {@code bool} variables in a state, one after another. */
  public Iterable<Bindings> bindings(List<Param> variables, State state) {
    return Domains.combinations(variables, state, Bindings.NONE);
  }

  /** The integer plan of a spec. */
  public List<Choice> plan(Spec spec) {
    return plans.computeIfAbsent(List.of(spec), key -> IntegerPlan.of(typing, spec));
  }

  /** Every way to extend the bindings by a spec's plan, between two states. */
  public List<Bindings> integers(List<Choice> plan, State start, State later, Bindings bindings) {
    List<Bindings> all = List.of(bindings);
    for (Choice choice : plan) {
      List<Bindings> longer = new ArrayList<>();
      for (Bindings known : all) {
        Set<Object> values = new LinkedHashSet<>();
        for (Choice.Candidate candidate : choice.candidates()) {
          State state = candidate.when() == When.START ? start : later;
          values.addAll(ask(state, meaning -> meaning.values(candidate, known), List.of()));
        }
        for (Object value : values) {
          longer.add(known.with(choice.variable(), Type.INT, value));
        }
      }
      all = longer;
    }
    return all;
  }

  List<Choice> plan(Expr.Quantified quantified, Map<String, Type> scope) {
    return plans.computeIfAbsent(
        List.of(quantified, scope), key -> IntegerPlan.of(typing, quantified, scope));
  }

  private <T> T ask(State state, Function<Meaning, T> question, T undecided) {
    try {
      return Nesting.run(nesting -> question.apply(new Meaning(this, state, nesting)));
    } catch (Undecided e) {
      return undecided;
    }
  }
}
