package org.necessity.bytecode.java.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Snapshot;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.integers.IntegerPlan;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Trees;

/** A spec, compiled for the classes of one sandbox. */
public final class CompiledSpec {
  private final Spec spec;
  private final Api api;
  private final TermCompiler compiler;
  private final List<Choice> plan;
  private final List<Range> ranges;
  private final Term from;
  private final Term to;
  private final Term necessary;
  private final List<Pin> pins = new ArrayList<>();
  private final Map<String, Term> shown = new LinkedHashMap<>();

  /** A term that a parameter is compared with, and the variables that it needs. */
  record Pin(Term.Variable variable, List<Range> over, Term term) {}

  /** Throws {@link BadInputException} for the spec's first error. */
  public CompiledSpec(Api api, LooModule module, Spec spec) {
    this.spec = spec;
    this.api = api;
    compiler = new TermCompiler(api, module);
    plan = IntegerPlan.of(new Typing(module), spec);
    ranges = compiler.declare(spec.params(), () -> plan, false);
    from = compiler.assertion(spec.claim().from());
    to = compiler.assertion(spec.claim().to());
    necessary = compiler.assertion(spec.claim().necessary());
    spec.claim().assertions().forEach(this::study);
  }

  /** Finds the pins and the terms to show, outside quantifiers. */
  private void study(Expr expr) {
    if (expr instanceof Expr.Quantified || expr instanceof Expr.Calls) {
      shown.put(Printer.print(expr), compiler.term(expr));
      return;
    }
    List<Expr> parts = Trees.children(expr);
    boolean member =
        expr instanceof Expr.Field || expr instanceof Expr.Call || expr instanceof Expr.Index;
    boolean predicate =
        expr instanceof Expr.Inside || expr instanceof Expr.Access || expr instanceof Expr.Sum;
    parts.subList(member ? 1 : 0, parts.size()).forEach(this::study);
    if ((member || predicate)
        && Trees.freeVariables(expr).stream().anyMatch(compiler::isVariable)) {
      shown.put(Printer.print(expr), compiler.term(expr));
    }
    if ((expr instanceof Expr.Binary binary && binary.operator().isComparison())
        || (expr instanceof Expr.Call call && call.name().equals("equals") && parts.size() == 2)) {
      pin(parts.get(0), parts.get(1));
      pin(parts.get(1), parts.get(0));
    }
  }

  private void pin(Expr side, Expr other) {
    if (side instanceof Expr.Var name
        && compiler.isVariable(name.name())
        && compiler.term(side) instanceof Term.Variable variable
        && !variable.type().raw().isPrimitive()
        && (variable.type().raw() == Object.class || Values.isValueType(variable.type().raw()))
        && !Trees.freeVariables(other).contains(name.name())) {
      Set<String> needed = Trees.freeVariables(other);
      boolean all =
          ranges.stream()
              .anyMatch(range -> range.isInteger() && needed.contains(range.variable().name()));
      List<Range> over =
          ranges.stream()
              .filter(
                  range ->
                      all
                          ? !range.variable().equals(variable)
                          : needed.contains(range.variable().name()))
              .toList();
      pins.add(new Pin(variable, over, compiler.term(other)));
    }
  }

  public Env newEnv(Snapshot state) {
    return new Env(compiler.slots(), state, api.guard());
  }

  public Spec spec() {
    return spec;
  }

  public List<Choice> plan() {
    return plan;
  }

  /** The object and boolean parameters as declared, then the integers in the order of the plan. */
  public List<Range> ranges() {
    return ranges;
  }

  public Term from() {
    return from;
  }

  public Term to() {
    return to;
  }

  public Term necessary() {
    return necessary;
  }

  /** The terms whose values explain a state, by their text. */
  public Map<String, Term> shown() {
    return Collections.unmodifiableMap(shown);
  }

  /** The classes that its variables range over. */
  public Set<Class<?>> ranged() {
    return Collections.unmodifiableSet(compiler.ranged);
  }

  /** Those of them whose instances must be looked for in the heap. */
  public Stream<Class<?>> sought() {
    return compiler.ranged.stream()
        .filter(type -> !type.isEnum() && !(Values.isValueType(type) && isPinned(type)));
  }

  private boolean isPinned(Class<?> type) {
    return ranges.stream()
        .map(Range::variable)
        .filter(variable -> variable.type().raw() == type)
        .allMatch(variable -> pins.stream().anyMatch(pin -> pin.variable().equals(variable)));
  }

  List<Pin> pins() {
    return pins;
  }
}
