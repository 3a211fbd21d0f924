package org.necessity.proofs.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/**
 * Tells a model of the solver in Loo's terms: the variables, the step, and the values that matter.
 */
final class CounterModel {
  private static final int MOST_VALUES = 12;

  private final Situation situation;
  private final Vocabulary words;
  private final Query model;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  CounterModel(Situation situation, Query model) {
    this.situation = situation;
    this.words = situation.words;
    this.model = model;
  }

  /** Which kind of step a situation is, as the end of a sentence; empty for a single state. */
  static String place(Situation situation) {
    Transition step = situation.step;
    if (step == null) {
      return "";
    } else if (step.entry() == null) {
      return " for a step of the client alone";
    }
    return " for `" + step.entry() + "`" + (step.resumes() ? " after a callback" : "");
  }

  List<String> lines(List<Expr> before, List<Expr> after) {
    List<String> lines = new ArrayList<>();
    List<String> bindings = new ArrayList<>();
    for (String name : situation.scope.variables().keySet()) {
      Value value = situation.before.value(new Expr.Var(Position.NONE, name));
      bindings.add(name + " = " + text(words.value(value.type(), value.term())));
    }
    add(lines, "with", bindings);
    Transition step = situation.step;
    add(lines, step == null ? "where" : "before", values(situation.before, before));
    if (step != null) {
      add(lines, "step", List.of(describe(step)));
      add(lines, "after", values(situation.after, after));
    }
    return lines;
  }

  private static void add(List<String> lines, String label, List<String> items) {
    if (!items.isEmpty()) {
      lines.add(StringUtils.rightPad(label, "before ".length()) + String.join(", ", items));
    }
  }

  private String describe(Transition step) {
    Member entry = step.entry();
    if (entry == null) {
      return "the client runs a statement that does not enter the module";
    } else if (step.resumes()) {
      return "a callback returns into " + entry;
    }
    State state = step.before();
    List<String> args = new ArrayList<>();
    entry.params().forEach(param -> args.add(text(state.argument(args.size(), param.type()))));
    String callee =
        entry.isConstructor() ? entry.toString() : object(state.receiver()) + "." + entry.name();
    Value result = step.result();
    boolean gives = entry.isConstructor() || entry.method().signature().result() != Type.Basic.VOID;
    String end = result == null ? " up to a callback" : gives ? " and gets " + text(result) : "";
    return object(state.self) + " runs " + callee + "(" + String.join(", ", args) + ")" + end;
  }

  private List<String> values(Reading reading, List<Expr> assertions) {
    Set<Expr> parts = new LinkedHashSet<>();
    assertions.forEach(
        assertion -> collect(assertion, situation.scope.variables().keySet(), parts));
    List<String> shown = new ArrayList<>();
    for (Expr part : parts) {
      Value value = reading.value(part);
      if (shown.size() < MOST_VALUES
          && !Term.anyQuantified(List.of(value.term(), value.defined()))) {
        String text = text(value);
        String source = Printer.print(part);
        if (!model.holds(value.defined())) {
          shown.add(source + " has no value");
        } else if (value.type() == Type.BOOL) {
          shown.add((text.equals("true") ? "" : "!") + source);
        } else {
          shown.add(source + " == " + text);
        }
      }
    }
    return shown;
  }

  /** The parts that read the state, and that use no variable of a quantifier. */
  private void collect(Expr expr, Set<String> params, Set<Expr> parts) {
    Set<String> visible = new HashSet<>(params);
    if (expr instanceof Expr.Quantified quantified) {
      quantified.variables().forEach(variable -> visible.remove(variable.name()));
    }
    boolean ofMap = expr instanceof Expr.Index || expr instanceof Expr.Sum;
    List<Expr> children = Trees.children(expr);
    children
        .subList(ofMap ? 1 : 0, children.size())
        .forEach(child -> collect(child, visible, parts));
    boolean readsState =
        ofMap
            || expr instanceof Expr.Field
            || expr instanceof Expr.Call
            || expr instanceof Expr.Inside
            || expr instanceof Expr.Access
            || expr instanceof Expr.Calls;
    if (readsState && params.containsAll(Trees.freeVariables(expr))) {
      parts.add(expr);
    }
  }

  private String text(Value value) {
    return Type.isReference(value.type()) ? object(value.term()) : model.value(value.term());
  }

  private String object(Term term) {
    if (model.holds(term.isNull())) {
      return "null";
    }
    String type =
        words.module.classes().stream()
            .map(ClassDecl::name)
            .filter(name -> model.holds(words.isA(term, name)))
            .findFirst()
            .orElse("Client");
    return names.computeIfAbsent(
        model.value(term), unused -> type + "#" + counts.merge(type, 1, Integer::sum));
  }
}
