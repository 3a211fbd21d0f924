package org.necessity.bytecode.java.junit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.replay.Judge;
import org.necessity.bytecode.java.replay.Onlooker;
import org.necessity.bytecode.java.replay.Reading;
import org.necessity.bytecode.java.replay.Stage;
import org.necessity.bytecode.java.spec.CompiledSpec;
import org.necessity.bytecode.java.spec.Formula;
import org.necessity.bytecode.java.spec.Term;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Stmt;

/** Follows a violating run, and notes the assertions of its two states as it passes them. */
final class Draft implements Onlooker {
  final Api api;
  final JavaText java = new JavaText();
  final Recording recording;
  final ClientExpressions expressions;
  final Insertions insertions;

  /** The test's list of all the objects of the client's classes, once an assertion needs it. */
  @Nullable Code actors;

  /** Set when the run has broken the spec again. */
  @Nullable Verdict verdict;

  private final Client client;
  private final Reading reading;
  private final Judge.Breach breach;
  private List<Object> binding;
  private final Map<Term.Variable, Code> named = new HashMap<>();
  private @Nullable Code started;

  private boolean startedWrongly;

  /**
   * The last state.
   *
   * @param broken true there if the spec is violated
   * @param mentioned the client's variables that it needs
   */
  record Verdict(Point.Visit when, Code broken, Set<String> mentioned) {}

  Draft(Api api, Client client, CompiledSpec spec, Judge.Breach breach) {
    this.api = api;
    this.client = client;
    this.breach = breach;
    binding = breach.binding();
    reading = new Reading(spec, client);
    recording = new Recording(api);
    expressions = new ClientExpressions(api, client, recording, java);
    insertions = new Insertions(client, recording, java, expressions);
  }

  /** Empty if none of the client's classes has a field. */
  Optional<Code> actors() {
    if (actors == null && client.classes().stream().anyMatch(type -> !type.fields().isEmpty())) {
      actors = Code.atom(java.fresh("clientObjects"), List.class);
    }
    return Optional.ofNullable(actors);
  }

  @Override
  public boolean visit(Stage stage) {
    reading.arrive(stage);
    Point.Visit now = recording.arrive(stage);
    int index = stage.moment().index();
    if (index == breach.from().index() || index == breach.to().index()) {
      if (stage.moment().index() == breach.from().index()) {
        binding = reading.refresh(binding);
      }
      boolean bound = reading.bind(binding);
      AssertionWriter writer = new AssertionWriter(this, reading.env(), stage);
      writer.named.putAll(named);
      if (index == breach.from().index()) {
        startedWrongly = !bound || !reading.from() || reading.necessary();
        start(now, writer);
      }
      if (index == breach.to().index()) {
        verdict =
            !startedWrongly && reading.to()
                ? new Verdict(now, end(writer), writer.mentioned)
                : null;
        return false;
      }
    }
    Optional.ofNullable(stage.upcoming()).ifPresent(recording.started::add);
    return true;
  }

  private void start(Point.Visit now, AssertionWriter writer) {
    CompiledSpec spec = reading.spec();
    // A value that `from` pins is read again, as it may hang on the clock or on a hash code.
    List<Code> parts = new ArrayList<>();
    for (Term conjunct : conjuncts(spec.from())) {
      boolean defines =
          conjunct instanceof Formula.Comparison equation
              && equation.operator() == Operator.EQ
              && (pin(equation.left(), equation.right(), now, writer)
                  || pin(equation.right(), equation.left(), now, writer));
      if (!defines && !(conjunct instanceof Term.Constant)) {
        parts.add(writer.formula(conjunct));
      }
    }
    if (!(spec.necessary() instanceof Term.Constant)) {
      parts.add(writer.formula(spec.necessary()).not());
    }
    parts.stream()
        .reduce((left, right) -> Code.logic(left, Operator.AND, right))
        .ifPresent(all -> started = insertions.define(now, "premise", boolean.class, given -> all));
  }

  private static List<Term> conjuncts(Term term) {
    return term instanceof Formula.Connective both && both.operator() == Operator.AND
        ? Stream.concat(conjuncts(both.left()).stream(), conjuncts(both.right()).stream()).toList()
        : List.of(term);
  }

  /** Defines a variable by an equation, if one side is a value that has no variable yet. */
  private boolean pin(Term side, Term other, Point.Visit now, AssertionWriter writer) {
    if (!(side instanceof Term.Variable variable)
        || named.containsKey(variable)
        || !Values.isValue(variable.value(reading.env()))) {
      return false;
    }
    Class<?> declared = variable.type().raw();
    Code value = writer.value(other);
    Class<?> type =
        declared == Double.class
            ? double.class
            : declared.isPrimitive()
                ? declared
                : value.type() == Void.class ? Object.class : value.type();
    named.put(variable, insertions.define(now, variable.name(), type, given -> value));
    writer.named.putAll(named);
    return true;
  }

  private Code end(AssertionWriter writer) {
    CompiledSpec spec = reading.spec();
    Code broken = writer.formula(spec.to());
    if (spec.spec().claim().form() == Claim.Form.TO_ONLY_THROUGH
        && !(spec.necessary() instanceof Term.Constant)) {
      broken = Code.logic(broken, Operator.AND, writer.formula(spec.necessary()).not());
    }
    return started == null ? broken : Code.logic(started, Operator.AND, broken);
  }

  @Override
  public void performed(Object syntax, Action action, boolean threw) {
    recording.performed(syntax, action, threw);
  }

  @Override
  public void obtained(Stmt statement, @Nullable Object value) {
    recording.obtained(statement, value);
  }

  @Override
  public void resolved(Expr expr, ClassDecl owner) {
    recording.resolved(expr, owner);
  }
}
