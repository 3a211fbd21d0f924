package org.necessity.bytecode.java.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Census;
import org.necessity.bytecode.java.load.Unobservable;
import org.necessity.bytecode.java.spec.CompiledSpec;
import org.necessity.bytecode.java.spec.Env;
import org.necessity.bytecode.java.spec.Range;
import org.necessity.bytecode.java.spec.Scout;
import org.necessity.bytecode.java.spec.Term;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/**
 * Reads one spec in the states of one run. What can't be read counts in the subject's favour.
 *
 * <p>A binding names an object by its place in the census, so it means the same in a second run.
 */
public final class Reading {
  private final CompiledSpec spec;
  private final Client client;
  private @Nullable Setting setting;

  private record Setting(Stage stage, Env env, Scout scout) {}

  /** An object by its index in the census, or {@code null} as -1. */
  private record Place(int index) {}

  public Reading(CompiledSpec spec, Client client) {
    this.spec = spec;
    this.client = client;
  }

  /** Brings the census up to date. It must see every state. */
  public void arrive(Stage stage) {
    if (setting == null) {
      Scout scout = new Scout(stage.api, List.of(spec), stage, stage::adopt);
      setting = new Setting(stage, spec.newEnv(stage), scout);
      client.main().forEach(this::adoptLiterals);
      client
          .classes()
          .forEach(
              type -> type.methods().forEach(method -> method.body().forEach(this::adoptLiterals)));
    }
    setting().scout().survey();
    setting().scout().pin();
  }

  /** A string exists before anyone writes it. */
  private void adoptLiterals(Stmt statement) {
    Deque<Expr> open = new ArrayDeque<>(Trees.expressions(statement));
    while (!open.isEmpty()) {
      Expr expr = open.poll();
      Values.ofLiteral(expr).filter(setting().scout()::wants).ifPresent(setting().stage()::adopt);
      open.addAll(Trees.children(expr));
    }
    Trees.blocks(statement).forEach(block -> block.forEach(this::adoptLiterals));
  }

  private Setting setting() {
    return Objects.requireNonNull(setting);
  }

  public CompiledSpec spec() {
    return spec;
  }

  public Env env() {
    return setting().env();
  }

  /** The present values of the spec's variables. */
  List<Object> binding() {
    List<Object> binding = new ArrayList<>();
    for (Range range : spec.ranges()) {
      Object value = range.variable().value(env());
      binding.add(
          value != null && range.variable().type().raw().isPrimitive()
              ? value
              : new Place(setting().stage().objects().indexOf(value)));
    }
    return binding;
  }

  /** Gives the variables those values; false if one is an object that does not exist yet. */
  public boolean bind(List<Object> binding) {
    Census objects = setting().stage().objects();
    boolean exists = true;
    for (int i = 0; i < binding.size(); i++) {
      Object value = binding.get(i);
      if (value instanceof Place place) {
        exists &= place.index() < objects.size();
        value =
            place.index() < 0 || place.index() >= objects.size()
                ? null
                : objects.get(place.index());
      }
      env().bind(spec.ranges().get(i).variable(), value);
    }
    return exists;
  }

  /**
   * Mends a binding in the starting state of a second run, where an integer that is a hash code or
   * a time has another value.
   */
  public List<Object> refresh(List<Object> binding) {
    BooleanSupplier starts = () -> from() && !necessary();
    List<Range> integers = spec.ranges().stream().filter(Range::isInteger).toList();
    try {
      return bind(binding) && !starts.getAsBoolean() && Range.any(integers, env(), starts)
          ? binding()
          : binding;
    } catch (Unobservable e) {
      return binding;
    }
  }

  public boolean from() {
    return holds(spec.from(), false);
  }

  public boolean to() {
    return holds(spec.to(), false);
  }

  public boolean necessary() {
    return holds(spec.necessary(), true);
  }

  private boolean holds(Term assertion, boolean otherwise) {
    try {
      return assertion.holds(env());
    } catch (Unobservable e) {
      return otherwise;
    }
  }
}
