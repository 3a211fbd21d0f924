package org.necessity.proofs.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.GhostDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** The meaning of assertions in one state, with values for their free variables. */
final class Reading {
  /** The names under which {@code this} and {@code caller} are bound. No variable has them. */
  static final String THIS = "this";

  static final String CALLER = "caller";

  /** How many times a recursive ghost is unfolded, from each use in an assertion. */
  private static final int UNFOLDINGS = 2;

  private final Vocabulary words;
  private final Smt smt;
  private final State state;
  private final Map<String, Value> variables;
  private final Notes notes;
  private final int unfoldings;
  private final Map<Expr, Value> known = new HashMap<>();

  /**
   * What a translation collects beside its result.
   *
   * @param facts truths about recursive ghosts that the terms alone don't give
   * @param summed the slots whose sums are mentioned
   */
  record Notes(
      List<Term> facts, Set<Slot> summed, Set<String> approximations, Allowance allowance) {}

  /** A map or a part of one, or a plain field. */
  private record Place(Slot slot, List<Term> path, Term defined) {}

  Reading(State state, Map<String, Value> variables, Notes notes) {
    this(state, variables, notes, UNFOLDINGS);
  }

  private Reading(State state, Map<String, Value> variables, Notes notes, int unfoldings) {
    this.words = state.heap.words;
    this.smt = words.smt;
    this.state = state;
    this.variables = variables;
    this.notes = notes;
    this.unfoldings = unfoldings;
  }

  /** The same state, with more variables. */
  Reading with(Map<String, Value> more) {
    return with(more, notes);
  }

  private Reading with(Map<String, Value> more, Notes into) {
    Map<String, Value> all = new HashMap<>(variables);
    all.putAll(more);
    return new Reading(state, all, into, unfoldings);
  }

  /** Whether an assertion holds. One with no value does not. */
  Term truth(Expr assertion) {
    Value value = value(assertion);
    return value.defined().and(value.term());
  }

  Value value(Expr expr) {
    Value value = known.get(expr);
    if (value == null) {
      value = notes.allowance().spend(() -> translate(expr));
      known.put(expr, value);
    }
    return value;
  }

  private Value translate(Expr expr) {
    if (expr instanceof Expr.Var e) {
      return Objects.requireNonNull(variables.get(e.name()));
    } else if (expr instanceof Expr.This || expr instanceof Expr.Caller) {
      return Objects.requireNonNull(variables.get(expr instanceof Expr.This ? THIS : CALLER));
    } else if (expr instanceof Expr.Call e) {
      return ghost(e.name(), Trees.children(e));
    } else if (expr instanceof Expr.Field e
        && words.classOf(value(e.target()).type()).field(e.name()).isEmpty()) {
      return ghost(e.name(), List.of(e.target()));
    } else if (expr instanceof Expr.Field || expr instanceof Expr.Index) {
      Place place = place(expr);
      return new Value(
          place.slot().value(), state.heap.read(place.slot(), place.path()), place.defined());
    } else if (expr instanceof Expr.Sum e) {
      return sum(place(e.map()));
    } else if (expr instanceof Expr.Negate e) {
      Value operand = value(e.operand());
      return new Value(Type.INT, operand.term().negated(), operand.defined());
    } else if (expr instanceof Expr.Binary e && e.operator().isArithmetic()) {
      return arithmetic(value(e.left()), e.operator(), value(e.right()));
    } else if (expr instanceof Expr.Conditional e) {
      return Vocabulary.choose(truth(e.condition()), value(e.then()), value(e.otherwise()));
    } else if (expr instanceof Expr.Cast e) {
      Value object = value(e.operand());
      Term fits = object.term().isNull().or(words.isA(object.term(), e.className()));
      return new Value(new Type.Named(e.className()), object.term(), object.defined().and(fits));
    }
    Value literal = words.literal(expr);
    return literal != null ? literal : words.value(Type.BOOL, formula(expr));
  }

  /** The forms that have a value whether or not their operands do. */
  private Term formula(Expr expr) {
    if (expr instanceof Expr.Not e) {
      return truth(e.operand()).not();
    } else if (expr instanceof Expr.Binary e && e.operator().isConnective()) {
      return truth(e.left()).apply(e.operator(), truth(e.right()));
    } else if (expr instanceof Expr.Quantified e) {
      return quantified(e.universal(), e.variables(), inner -> inner.truth(e.body()));
    } else if (expr instanceof Expr.Calls e) {
      return smt.all(
          List.of(
              state.callsMethod(e.method(), e.args().size()),
              matches(e.caller(), state.self),
              matches(e.receiver(), state.receiver()),
              passes(e.args())));
    }
    List<Value> operands = Trees.children(expr).stream().map(this::value).toList();
    return smt.all(operands.stream().map(Value::defined).toList()).and(atom(expr, operands));
  }

  private Term atom(Expr expr, List<Value> operands) {
    Term first = operands.get(0).term();
    if (expr instanceof Expr.Binary e) {
      return first.apply(e.operator(), operands.get(1).term());
    } else if (expr instanceof Expr.Access) {
      return state.access(first, operands.get(1));
    } else if (!Type.isReference(operands.get(0).type())) {
      return smt.no;
    }
    Term property;
    if (expr instanceof Expr.ClassTest e) {
      property = words.isA(first, e.className());
    } else if (expr instanceof Expr.Inside) {
      property = state.isKnown(first).not();
    } else {
      property = words.isExternal(first).is(smt.truth(expr instanceof Expr.External));
    }
    return first.isNull().not().and(property);
  }

  /** Whether the next call or {@code new} has these arguments. */
  Term passes(List<Expr> args) {
    List<Term> all = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      if (!(args.get(i) instanceof Expr.Wildcard)) {
        Value actual = state.argument(i, value(args.get(i)).type());
        all.add(actual.defined().and(matches(args.get(i), actual.term())));
      }
    }
    return smt.all(all);
  }

  Term matches(Expr pattern, Term actual) {
    if (pattern instanceof Expr.Wildcard) {
      return smt.yes;
    }
    Value wanted = value(pattern);
    return wanted.defined().and(wanted.term().is(actual));
  }

  private Value arithmetic(Value left, Operator operator, Value right) {
    Term defined = left.defined().and(right.defined());
    if (operator == Operator.DIV || operator == Operator.MOD) {
      defined = defined.and(right.term().is(smt.number(0)).not());
    }
    return new Value(Type.INT, left.term().apply(operator, right.term()), defined);
  }

  private Place place(Expr expr) {
    if (expr instanceof Expr.Index entry) {
      Place map = place(entry.target());
      Value key = value(entry.key());
      return new Place(
          map.slot(), extended(map.path(), key.term()), map.defined().and(key.defined()));
    }
    Expr.Field field = (Expr.Field) expr;
    Value object = value(field.target());
    return new Place(
        words.slot(object.type(), field.name()),
        List.of(object.term()),
        object.defined().and(object.term().isNull().not()));
  }

  private Value sum(Place map) {
    notes.summed().add(map.slot());
    return new Value(Type.INT, state.heap.sum(map.slot(), map.path()), map.defined());
  }

  private static List<Term> extended(List<Term> path, Term key) {
    return Stream.concat(path.stream(), Stream.of(key)).toList();
  }

  private Value ghost(String name, List<Expr> receiverAndArgs) {
    List<Value> operands = receiverAndArgs.stream().map(this::value).toList();
    Value receiver = operands.get(0);
    ClassDecl owner = words.classOf(receiver.type());
    GhostDecl ghost = owner.ghost(name).orElseThrow();
    Map<String, Value> bound = new HashMap<>();
    bound.put(THIS, words.value(receiver.type(), receiver.term()));
    for (int i = 1; i < operands.size(); i++) {
      Param param = ghost.signature().params().get(i - 1);
      bound.put(param.name(), words.value(param.type(), operands.get(i).term()));
    }
    Term usable =
        smt.all(operands.stream().map(Value::defined).toList()).and(receiver.term().isNull().not());
    Value result;
    if (words.ghosts.mayRecurse(owner.name(), name)) {
      notes.approximations().add("the recursive ghost `" + owner.name() + "." + name + "`");
      result = state.opaque(ghost.signature(), owner.name(), operands);
      if (unfoldings > 0) {
        // Only a ghost that has a value is known to equal its body: it may need its own value.
        Value body = bodyOf(ghost, bound, usable, unfoldings - 1);
        Term equal = body.defined().and(body.term().is(result.term()));
        notes.facts().add(usable.and(result.defined()).implies(equal));
      }
    } else {
      result = bodyOf(ghost, bound, usable, unfoldings);
    }
    return new Value(ghost.signature().result(), result.term(), usable.and(result.defined()));
  }

  private Value bodyOf(GhostDecl ghost, Map<String, Value> bound, Term usable, int left) {
    Notes inner = nested();
    Value body = new Reading(state, bound, inner, left).value(ghost.body());
    notes.facts().add(usable.implies(smt.all(inner.facts())));
    return body;
  }

  /** Facts noted under a condition or a quantifier hold only there, so they are kept apart. */
  private Notes nested() {
    return new Notes(new ArrayList<>(), notes.summed(), notes.approximations(), notes.allowance());
  }

  Term quantified(boolean universal, List<Param> params, Function<Reading, Term> body) {
    Map<String, Value> bound = fresh(params);
    List<Term> constants = bound.values().stream().map(Value::term).toList();
    Term range = inRange(params, bound);
    Notes inner = nested();
    Term holds = body.apply(with(bound, inner));
    if (smt.all(inner.facts()) != smt.yes) {
      notes.facts().add(smt.forall(constants, range.implies(smt.all(inner.facts()))));
    }
    return universal
        ? smt.forall(constants, range.implies(holds))
        : smt.exists(constants, range.and(holds));
  }

  Map<String, Value> fresh(List<Param> params) {
    Map<String, Value> bound = new LinkedHashMap<>();
    params.forEach(p -> bound.put(p.name(), words.value(p.type(), smt.fresh(Sort.of(p.type())))));
    return bound;
  }

  /** Whether the values are among those that the variables range over in this state. */
  Term inRange(List<Param> params, Map<String, Value> bound) {
    List<Term> all = new ArrayList<>();
    for (Param param : params) {
      if (param.type() instanceof Type.Named type) {
        Term term = Objects.requireNonNull(bound.get(param.name())).term();
        Term object = state.heap.exists(term).and(words.isA(term, type.name()));
        all.add(param.orNull() ? term.isNull().or(object) : object);
      }
    }
    return smt.all(all);
  }
}
