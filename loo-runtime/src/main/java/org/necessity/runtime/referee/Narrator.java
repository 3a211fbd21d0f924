package org.necessity.runtime.referee;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.necessity.runtime.interpret.Bindings;
import org.necessity.runtime.interpret.Evaluator;
import org.necessity.runtime.interpret.Exchange;
import org.necessity.runtime.interpret.Instance;
import org.necessity.runtime.interpret.State;
import org.necessity.runtime.referee.Judge.Breach;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Tells a breach in the client's own names. */
final class Narrator {
  private final Evaluator evaluator;
  private final Spec spec;
  private final List<State> states;
  private final Breach breach;
  private final List<String> names = new ArrayList<>();

  Narrator(Evaluator evaluator, Spec spec, List<State> states, Breach breach) {
    this.evaluator = evaluator;
    this.spec = spec;
    this.states = states;
    this.breach = breach;
    Map<String, Integer> uses = new HashMap<>();
    for (Instance object : breach.to().objects()) {
      Optional<String> variable = object.id() == 0 ? Optional.of("main") : object.variable();
      String stem = variable.orElse(object.className());
      int number = uses.getOrDefault(stem, 0) + 1;
      uses.put(stem, number);
      names.add(variable.isPresent() && number == 1 ? stem : stem + "#" + number);
    }
  }

  Violation violation() {
    Map<String, String> bindings = new LinkedHashMap<>();
    for (Param param : spec.params()) {
      bindings.put(param.name(), show(breach.bindings().get(param.name())));
    }
    return new Violation(
        moment(breach.from()), moment(breach.to()), Collections.unmodifiableMap(bindings));
  }

  List<Scene> scenes() {
    Set<Expr> terms = new LinkedHashSet<>();
    for (Expr assertion : spec.claim().assertions()) {
      addTerms(assertion, Set.of(), terms);
    }
    List<Scene> scenes = new ArrayList<>();
    for (State state : states.subList(0, breach.to().index() + 1)) {
      scenes.add(scene(state, terms));
    }
    return List.copyOf(scenes);
  }

  /** Collects, inner ones first, the terms and atoms that no quantifier's variable occurs in. */
  private static void addTerms(Expr expr, Set<String> quantified, Set<Expr> terms) {
    Set<String> inner = new HashSet<>(quantified);
    if (expr instanceof Expr.Quantified quantifier) {
      quantifier.variables().forEach(variable -> inner.add(variable.name()));
    }
    List<Expr> children = Trees.children(expr);
    boolean closed = Collections.disjoint(Trees.freeVariables(expr), quantified);
    boolean path =
        expr instanceof Expr.Field
            || expr instanceof Expr.Index
            || expr instanceof Expr.Call
            || expr instanceof Expr.Sum;
    // A path is shown whole. What it starts from may be a map, which has no value to show.
    for (Expr child : path ? children.subList(1, children.size()) : children) {
      addTerms(child, inner, terms);
    }
    boolean connective =
        expr instanceof Expr.Not
            || (expr instanceof Expr.Binary binary && binary.operator().isConnective());
    if (closed && !connective && !children.isEmpty()) {
      terms.add(expr);
    }
  }

  private Scene scene(State state, Set<Expr> terms) {
    Bindings bindings = breach.bindings();
    boolean bound =
        spec.params().stream()
            .noneMatch(
                param ->
                    bindings.get(param.name()) instanceof Instance object
                        && object.id() >= state.objects().size());
    Map<String, String> values = new LinkedHashMap<>();
    for (Expr term : bound ? terms : Set.<Expr>of()) {
      values.put(
          Printer.print(term),
          evaluator.value(term, state, bindings).map(this::show).orElse("undefined"));
    }
    Claim claim = spec.claim();
    return new Scene(
        moment(state),
        state.stack().stream().map(this::show).toList(),
        state.exchanges().stream().map(this::message).toList(),
        state.objects().stream().map(object -> thing(object, state)).toList(),
        Collections.unmodifiableMap(values),
        bound && evaluator.holds(claim.from(), state, bindings),
        bound && evaluator.holds(claim.to(), state, bindings),
        bound && evaluator.holds(claim.necessary(), state, bindings));
  }

  private Scene.Message message(Exchange exchange) {
    String caller = show(exchange.caller());
    String callee = show(exchange.callee());
    String values = exchange.values().stream().map(this::show).collect(Collectors.joining(", "));
    if (exchange.isReturn()) {
      return new Scene.Message(callee, caller, values, true);
    }
    String head =
        exchange.method().equals(Signature.CONSTRUCTOR)
            ? "new " + exchange.callee().className()
            : exchange.method();
    return new Scene.Message(caller, callee, head + "(" + values + ")", false);
  }

  private Scene.Thing thing(Instance object, State state) {
    Set<Scene.Slot> slots = new LinkedHashSet<>();
    for (FieldDecl field : object.fieldDeclarations()) {
      if (field.type() instanceof Type.MapOf) {
        for (Map.Entry<List<Object>, Object> entry :
            state.entries(object, field.name()).entrySet()) {
          StringBuilder label = new StringBuilder(field.name());
          entry.getKey().forEach(key -> label.append('[').append(show(key)).append(']'));
          slots.add(slot(label.toString(), entry.getValue()));
        }
      } else {
        slots.add(slot(field.name(), state.field(object, field.name())));
      }
    }
    for (Map.Entry<String, Object> variable : state.liveVariables(object)) {
      slots.add(slot(variable.getKey(), variable.getValue()));
    }
    return new Scene.Thing(show(object), object.className(), object.external(), List.copyOf(slots));
  }

  private Scene.Slot slot(String label, Object value) {
    return new Scene.Slot(label, show(value), value instanceof Instance);
  }

  private String show(Object value) {
    return value instanceof Instance object ? names.get(object.id()) : value.toString();
  }

  private static Moment moment(State state) {
    return new Moment(state.index(), state.after(), state.before());
  }
}
