package org.necessity.bytecode.java.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.lang3.ClassUtils;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.JavaType;
import org.necessity.bytecode.java.api.Values;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.integers.IntegerPlan;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Spelling;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Checks the types of a spec's assertions and compiles them. The first error is thrown. */
final class TermCompiler {
  static final JavaType INTEGER = JavaType.of(long.class);

  /** The type of the literal {@code null}. */
  static final JavaType NULL = JavaType.of(Void.class);

  /** The classes that variables range over. */
  final Set<Class<?>> ranged = new LinkedHashSet<>();

  private final Api api;
  private final Typing typing;
  private final MemberCompiler members;
  private Map<String, Term.Variable> scope = new LinkedHashMap<>();
  private int slots;

  TermCompiler(Api api, LooModule module) {
    this.api = api;
    typing = new Typing(module);
    members = new MemberCompiler(api, this);
  }

  int slots() {
    return slots;
  }

  boolean isVariable(String name) {
    return scope.containsKey(name);
  }

  /** Brings variables into scope: the objects, then the plan's integers, then the booleans. */
  List<Range> declare(List<Param> params, Supplier<List<Choice>> planner, boolean quantified) {
    Set<String> seen = new HashSet<>();
    Map<String, Term.Variable> declared = new LinkedHashMap<>();
    for (Param param : params) {
      if (!seen.add(param.name())) {
        throw new BadInputException(
            param.at(), "`" + param.name() + "` is declared twice", "rename one of them");
      }
      Class<?> type = variableType(param, quantified);
      declared.put(
          param.name(),
          new Term.Variable(JavaType.of(type), param.name(), slots++, param.orNull()));
    }
    scope.putAll(declared);
    List<Range> ranges = new ArrayList<>();
    declared.values().stream()
        .filter(variable -> !variable.type().equals(INTEGER))
        .forEach(variable -> ranges.add(new Range(variable, List.of(), quantified)));
    for (Choice choice : planner.get()) {
      Term.Variable variable = scope.get(choice.variable());
      if (variable == null || !declared.containsKey(choice.variable())) {
        variable = new Term.Variable(INTEGER, choice.variable(), slots++, false);
        scope.put(choice.variable(), variable);
      }
      ranges.add(
          new Range(variable, choice.candidates().stream().map(this::source).toList(), quantified));
    }
    return ranges;
  }

  private Class<?> variableType(Param param, boolean quantified) {
    if (!(param.type() instanceof Type.Named named)) {
      if (param.orNull() || param.type() instanceof Type.MapOf) {
        throw new BadInputException(
            param.at(),
            param.orNull() ? "`?` goes only on a class" : "a variable can't be a `map`",
            "");
      }
      return param.type() == Type.INT ? long.class : boolean.class;
    }
    Class<?> type = ClassUtils.primitiveToWrapper(classNamed(named.name(), param.at()));
    if (Values.isIntegral(type) || Values.isBoolean(type)) {
      throw new BadInputException(
          param.at(),
          "a variable can't be a `" + named + "`",
          Values.isBoolean(type) ? "write `bool`" : "write `int`, as for all of Java's integers");
    } else if (quantified && Values.isValueType(type) && !type.isEnum()) {
      throw new BadInputException(
          param.at(),
          "a quantifier over `" + named + "` has no exact answer",
          "make it a parameter of the spec");
    }
    Class<?> held = Values.isFloating(type) ? Double.class : type;
    if (held.isEnum()) {
      api.sandbox().initialise(held, param.at());
    }
    ranged.add(held);
    return held;
  }

  private Range.Source source(Choice.Candidate candidate) {
    return nested(
        () -> {
          List<Range> over = declare(candidate.over(), List::of, true);
          Expr read =
              candidate.origin() instanceof Choice.Term term
                  ? term.value()
                  : candidate.origin() instanceof Choice.Keys keys ? keys.map() : null;
          return new Range.Source(
              candidate.when(), over, candidate.origin(), read == null ? null : term(read));
        });
  }

  private <T> T nested(Supplier<T> work) {
    Map<String, Term.Variable> outer = scope;
    scope = new LinkedHashMap<>(outer);
    T result = work.get();
    scope = outer;
    return result;
  }

  Class<?> classNamed(String name, Position at) {
    return api.names()
        .find(name, at)
        .orElseThrow(() -> new BadInputException(List.of(api.names().unknown(name, at))));
  }

  String nameOf(Term term) {
    return term.type().equals(NULL) ? "null" : api.names().looType(term.type().raw()).toString();
  }

  Term assertion(Expr expr) {
    return expect(expr, Values::isBoolean, "`bool`");
  }

  Term number(Expr expr) {
    return expect(
        expr, type -> Values.isNumeric(type) || type.isAssignableFrom(Long.class), "a number");
  }

  Term reference(Expr expr) {
    return expect(expr, type -> !type.isPrimitive(), "an object");
  }

  private Term expect(Expr expr, Predicate<Class<?>> fits, String wanted) {
    Term term = term(expr);
    if (!fits.test(term.type().raw())) {
      throw new BadInputException(
          expr.at(), "expected " + wanted + ", found `" + nameOf(term) + "`", "");
    }
    return term;
  }

  Term term(Expr expr) {
    Optional<Object> literal = Values.ofLiteral(expr);
    if (literal.isPresent()) {
      Object value =
          literal.get() instanceof Values.Whole whole ? (Object) whole.value() : literal.get();
      Class<?> primitive = ClassUtils.wrapperToPrimitive(value.getClass());
      return new Term.Constant(JavaType.of(primitive == null ? String.class : primitive), value);
    } else if (expr instanceof Expr.NullLit) {
      return new Term.Constant(NULL, null);
    } else if (expr instanceof Expr.Var name) {
      return variable(name);
    } else if (expr instanceof Expr.Field field) {
      return members.field(field);
    } else if (expr instanceof Expr.Call call) {
      return members.call(call);
    } else if (expr instanceof Expr.Index index) {
      return members.index(index);
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expr instanceof Expr.Negate minus) {
      return arithmetic(Operator.SUB, new Term.Constant(INTEGER, 0L), number(minus.operand()));
    } else if (expr instanceof Expr.Conditional choice) {
      return conditional(choice);
    } else if (expr instanceof Expr.Cast cast) {
      Class<?> type =
          cast.className().equals("int") ? long.class : classNamed(cast.className(), cast.at());
      return new Term.Cast(JavaType.of(type), reference(cast.operand()));
    } else if (expr instanceof Expr.Sum sum) {
      return new Term.Sum(
          INTEGER,
          expect(
              sum.map(),
              type ->
                  type.isArray()
                      || Map.class.isAssignableFrom(type)
                      || Collection.class.isAssignableFrom(type),
              "an array, a collection or a map"));
    }
    return formula(expr);
  }

  private Formula formula(Expr expr) {
    if (expr instanceof Expr.Not not) {
      return new Formula.Not(assertion(not.operand()));
    } else if (expr instanceof Expr.ClassTest test) {
      return new Formula.ClassTest(
          reference(test.operand()),
          ClassUtils.primitiveToWrapper(classNamed(test.className(), test.at())));
    } else if (expr instanceof Expr.Access access) {
      return new Formula.Access(reference(access.holder()), term(access.held()));
    } else if (expr instanceof Expr.Inside inside) {
      return new Formula.Inside(secret(inside.operand()));
    } else if (expr instanceof Expr.Internal || expr instanceof Expr.External) {
      return new Formula.Side(term(Trees.children(expr).get(0)), expr instanceof Expr.External);
    } else if (expr instanceof Expr.Calls calls) {
      members.checkCalled(calls);
      return new Formula.Calls(
          calls.method(),
          Trees.children(calls).stream()
              .map(
                  party ->
                      party instanceof Expr.Wildcard
                          ? Optional.<Term>empty()
                          : Optional.of(term(party)))
              .toList());
    } else if (expr instanceof Expr.Quantified all) {
      return nested(
          () -> {
            List<Range> ranges =
                declare(all.variables(), () -> IntegerPlan.of(typing, all, Map.of()), true);
            return new Formula.Quantifier(all.universal(), ranges, assertion(all.body()));
          });
    }
    throw new BadInputException(
        expr.at(),
        expr instanceof Expr.Wildcard
            ? "`_` can only be the caller, the receiver or an argument in `calls`"
            : "an assertion has no `this`, `caller` or `new`",
        expr instanceof Expr.Wildcard ? "" : "name an object with a parameter of the spec");
  }

  /**
   * A spec that takes a string for a secret would say nothing, or the opposite of what was meant.
   */
  private Term secret(Expr expr) {
    Term term = term(expr);
    if (Values.isValueType(term.type().raw())) {
      throw new BadInputException(
          expr.at(),
          "a `" + nameOf(term) + "` is a value that any client can write, so it is never inside",
          "say it of an object or an array");
    }
    return term;
  }

  private Term variable(Expr.Var name) {
    Term.Variable variable = scope.get(name.name());
    if (variable != null) {
      return variable;
    } else if (Character.isUpperCase(name.name().charAt(0))
        && api.names().find(name.name(), name.at()).isEmpty()) {
      throw new BadInputException(List.of(api.names().unknown(name.name(), name.at())));
    }
    throw new BadInputException(
        name.at(),
        "there is no variable `" + name.name() + "`",
        Spelling.suggest(
            name.name(),
            scope.keySet(),
            "declare it after the spec's name, as in `spec Name(" + name.name() + ": Type)`"));
  }

  private Term binary(Expr.Binary expr) {
    Operator operator = expr.operator();
    if (operator.isConnective()) {
      return new Formula.Connective(operator, assertion(expr.left()), assertion(expr.right()));
    } else if (operator.isArithmetic()) {
      return arithmetic(operator, number(expr.left()), number(expr.right()));
    }
    boolean equation = operator == Operator.EQ || operator == Operator.NE;
    Term left = equation ? term(expr.left()) : number(expr.left());
    Term right = equation ? term(expr.right()) : number(expr.right());
    if (!mayBeSame(left.type(), right.type()) && !mayBeSame(right.type(), left.type())) {
      throw new BadInputException(
          expr.at(), "`" + nameOf(left) + "` can't be compared with `" + nameOf(right) + "`", "");
    }
    return new Formula.Comparison(
        operator,
        left,
        right,
        Values.isIntegral(left.type().raw()) && Values.isIntegral(right.type().raw()));
  }

  private static boolean mayBeSame(JavaType one, JavaType other) {
    Class<?> type = one.raw();
    return (Values.isNumeric(type) && Values.isNumeric(other.raw()))
        || (one.equals(NULL) && !other.raw().isPrimitive())
        || ClassUtils.primitiveToWrapper(type)
            .isAssignableFrom(ClassUtils.primitiveToWrapper(other.raw()))
        || (type.isInterface() && !java.lang.reflect.Modifier.isFinal(other.raw().getModifiers()));
  }

  private static Term arithmetic(Operator operator, Term left, Term right) {
    boolean fraction =
        Values.isFloating(left.type().raw()) || Values.isFloating(right.type().raw());
    return new Term.Arithmetic(
        fraction ? JavaType.of(double.class) : INTEGER, operator, left, right);
  }

  private Term conditional(Expr.Conditional expr) {
    Term condition = assertion(expr.condition());
    Term then = term(expr.then());
    Term otherwise = term(expr.otherwise());
    Class<?> one = then.type().raw();
    Class<?> other = otherwise.type().raw();
    JavaType type = JavaType.of(Object.class);
    if (Values.isNumeric(one) && Values.isNumeric(other)) {
      type = arithmetic(Operator.ADD, then, otherwise).type();
    } else if (one == other || (Values.isBoolean(one) && Values.isBoolean(other))) {
      type = then.type();
    } else if (one.isPrimitive() || other.isPrimitive()) {
      throw new BadInputException(
          expr.at(),
          "one arm is `" + nameOf(then) + "` and the other `" + nameOf(otherwise) + "`",
          "");
    } else if (then.type().equals(NULL) || otherwise.type().equals(NULL)) {
      type = then.type().equals(NULL) ? otherwise.type() : then.type();
    }
    return new Term.Conditional(type, condition, then, otherwise);
  }
}
