package org.necessity.bytecode.java.junit;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.TypeNames;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Containers;
import org.necessity.bytecode.java.load.Unobservable;
import org.necessity.bytecode.java.replay.Stage;
import org.necessity.bytecode.java.spec.Env;
import org.necessity.bytecode.java.spec.Formula;
import org.necessity.bytecode.java.spec.Numbers;
import org.necessity.bytecode.java.spec.Range;
import org.necessity.bytecode.java.spec.Term;
import org.necessity.runtime.syntax.Operator;

/**
 * Writes an assertion in Java, while the recorded run stands in the state where the test will
 * evaluate it. What Java can't observe, such as the next statement, is written as it was there.
 */
final class AssertionWriter {
  /** The most instances of a quantifier's body that are written out. */
  private static final int MOST_INSTANCES = 12;

  /** The spec's integers, booleans and values that have variables in the test. */
  final Map<Term.Variable, Code> named = new HashMap<>();

  /** The client's variables that an assertion mentions. */
  final Set<String> mentioned = new HashSet<>();

  private final Draft draft;
  private final JavaText java;
  private final Env env;
  private final Stage stage;

  AssertionWriter(Draft draft, Env env, Stage stage) {
    this.draft = draft;
    this.env = env;
    this.stage = stage;
    java = draft.java;
  }

  Code formula(Term term) {
    if (term instanceof Formula.Not not) {
      return formula(not.operand()).not();
    } else if (term instanceof Formula.Connective both) {
      return Code.logic(formula(both.left()), both.operator(), formula(both.right()));
    } else if (term instanceof Formula.Quantifier quantifier) {
      return instances(quantifier);
    } else if (term instanceof Formula.Comparison comparison) {
      boolean ordered =
          comparison.operator() != Operator.EQ && comparison.operator() != Operator.NE;
      return guard(
          comparison(comparison),
          Stream.of(comparison.left(), comparison.right())
              .map(this::peek)
              .anyMatch(value -> value == Term.NONE || (ordered && !Numbers.isNumber(value))));
    } else if (term instanceof Formula.ClassTest test) {
      return guard(
          java.classLiteral(test.tested())
              .select(".isInstance(" + value(test.operand()).text() + ")", boolean.class),
          peek(test.operand()) == Term.NONE);
    } else if (term instanceof Formula) {
      Code observed =
          term instanceof Formula.Inside inside
              ? inside(inside)
              : term instanceof Formula.Access access
                  ? access(access)
                  : term instanceof Formula.Side side ? side(side) : null;
      return observed != null ? observed : asItWas(Objects.equals(peek(term), true));
    }
    return guard(java.convert(value(term), boolean.class), !(peek(term) instanceof Boolean));
  }

  private static Code asItWas(boolean truth) {
    return Code.atom(truth + " /* as in the run that was found */", boolean.class);
  }

  private @Nullable Object peek(Term term) {
    try {
      return term.value(env);
    } catch (Unobservable e) {
      return Term.NONE;
    }
  }

  private Code guard(Code atom, boolean undefined) {
    return undefined
        ? java.call(Helper.DEFINED, boolean.class, Code.atom("() -> " + atom.text(), Object.class))
        : atom;
  }

  /** The instance that decides a quantifier or, if none does, all that there are. */
  private Code instances(Formula.Quantifier quantifier) {
    List<Code> parts = new ArrayList<>();
    boolean decided = quantifier.holds(env) != quantifier.universal();
    Range.any(
        quantifier.ranges(),
        env,
        () -> {
          if (!decided || quantifier.body().holds(env) != quantifier.universal()) {
            parts.add(formula(quantifier.body()));
          }
          return parts.size() == (decided ? 1 : MOST_INSTANCES);
        });
    Operator junction = quantifier.universal() ? Operator.AND : Operator.OR;
    return parts.stream()
        .reduce((left, right) -> Code.logic(left, junction, right))
        .orElseGet(() -> asItWas(quantifier.universal()));
  }

  private @Nullable Code inside(Formula.Inside atom) {
    Code held =
        held(
            atom.operand(),
            !atom.holds(env),
            true,
            stage.stored(),
            draft.actors().map(actors -> actors.select(".toArray()", Object[].class)));
    return held == null ? null : held.not();
  }

  @SuppressWarnings("ReferenceEquality") // Objects of a run go by identity.
  private @Nullable Code access(Formula.Access atom) {
    Object holder = peek(atom.holder());
    if (holder == null || holder == Term.NONE) {
      return null;
    }
    List<@Nullable Object> stored = new ArrayList<>();
    stage.actor(holder).ifPresent(actor -> stored.addAll(actor.fields().values()));
    boolean plain = stage.actor(holder).filter(actor -> actor.type() == null).isPresent();
    if (!stage.isExternal(holder)
        && new Containers(draft.api.guard()).holds(holder, peek(atom.held()))) {
      stored.add(peek(atom.held()));
    }
    return held(
        atom.held(),
        atom.holds(env),
        holder == stage.frame().self(),
        stored,
        plain ? Optional.empty() : Optional.of(java.exactly(value(atom.holder()), Object.class)));
  }

  /**
   * A test of whether an object is held, or null if the test would not see what the run did.
   *
   * @param running whether the variables that are still to be used count
   * @param stored what the fields of {@code owners} hold
   */
  private @Nullable Code held(
      Term term,
      boolean truth,
      boolean running,
      List<@Nullable Object> stored,
      Optional<Code> owners) {
    Object wanted = peek(term);
    Map<String, @Nullable Object> live = running ? stage.frame().live() : Map.of();
    Containers visible = new Containers(draft.api.guard());
    if (wanted == Term.NONE
        || Stream.concat(stored.stream(), live.values().stream())
                .anyMatch(each -> wanted == null || visible.gives(each, wanted))
            != truth) {
      return null;
    }
    List<Code> args = new ArrayList<>(List.of(value(term)));
    live.keySet().stream()
        .filter(name -> !(live.get(name) instanceof Values.Whole))
        .forEach(name -> args.add(Code.atom(java.spell(name), Object.class)));
    mentioned.addAll(live.keySet());
    owners.ifPresent(code -> args.add(java.call(Helper.FIELDS, Object.class, code)));
    if (args.size() == 2 && owners.isEmpty()) {
      // A lone array, or null, would be taken for the list of arguments.
      args.set(1, java.cast(args.get(1), Object.class));
    }
    return java.call(Helper.REACHED, boolean.class, args.toArray(Code[]::new));
  }

  private @Nullable Code side(Formula.Side atom) {
    Object object = peek(atom.operand());
    if (object == null
        || object == Term.NONE
        || Values.isValue(object)
        || !stage.isExternal(object)) {
      return null;
    }
    Code same =
        Code.binary(
            java.exactly(value(atom.operand()), Object.class),
            atom.external() ? Operator.EQ : Operator.NE,
            draft.insertions.capture(object, "outsider", Object.class),
            boolean.class);
    return atom.operand() instanceof Term.Variable ? java.literal(atom.external()) : same;
  }

  private Code comparison(Formula.Comparison atom) {
    Operator operator = atom.operator();
    if (overflows(atom.left()) || overflows(atom.right())) {
      return Code.binary(
          exact(atom.left()).select(".compareTo(" + exact(atom.right()).text() + ")", int.class),
          operator,
          java.literal(0),
          boolean.class);
    }
    Code left = value(atom.left());
    Code right = value(atom.right());
    boolean fraction =
        Stream.of(atom.left(), atom.right())
            .map(this::peek)
            .anyMatch(value -> value instanceof Double || value instanceof Float);
    boolean numbers = Numbers.isNumber(peek(atom.left())) && Numbers.isNumber(peek(atom.right()));
    if ((operator == Operator.EQ || operator == Operator.NE) && !(fraction && numbers)) {
      return java.equation(left, operator, right);
    }
    Class<?> type =
        fraction || Values.isFloating(left.type()) || Values.isFloating(right.type())
            ? double.class
            : long.class;
    return Code.binary(
        java.convert(left, type), operator, java.convert(right, type), boolean.class);
  }

  private boolean overflows(Term term) {
    return peek(term) instanceof Numbers.Big
        || (term instanceof Term.Arithmetic sum
            && (overflows(sum.left()) || overflows(sum.right())));
  }

  private Code exact(Term term) {
    if (term instanceof Term.Arithmetic sum) {
      String method =
          switch (sum.operator()) {
            case ADD -> "add";
            case SUB -> "subtract";
            case MUL -> "multiply";
            case DIV -> "divide";
            default -> "remainder";
          };
      return exact(sum.left())
          .select("." + method + "(" + exact(sum.right()).text() + ")", BigInteger.class);
    } else if (term instanceof Term.Sum sum) {
      return java.call(Helper.SUM, BigInteger.class, value(sum.numbers()));
    }
    return Code.atom(
        java.name(BigInteger.class)
            + ".valueOf("
            + java.convert(value(term), long.class).text()
            + ")",
        BigInteger.class);
  }

  Code value(Term term) {
    Class<?> type = TypeNames.nearestAccessible(term.type().raw());
    if (term instanceof Term.Constant constant) {
      return java.literal(constant.constant());
    } else if (term instanceof Term.Variable variable) {
      Object value = variable.value(env);
      return named.containsKey(variable)
          ? named.get(variable)
          : value == null || Values.isValue(value)
              ? java.literal(value)
              : draft.insertions.capture(value, variable.name(), type);
    } else if (term instanceof Term.Read read) {
      return read(read, type);
    } else if (term instanceof Term.Call call) {
      return call(call, type);
    } else if (term instanceof Term.Element element) {
      Class<?> declared = element.array().type().raw();
      Code array =
          java.convert(
              value(element.array()), TypeNames.isAccessible(declared) ? declared : Object[].class);
      return element.index() == null
          ? array.select(".length", int.class)
          : array.select(
              "[" + java.convert(value(element.index()), int.class).text() + "]",
              array.type().isArray() ? array.type().getComponentType() : Object.class);
    } else if (term instanceof Term.Arithmetic sum) {
      return java.arithmetic(
          value(sum.left()),
          sum.operator(),
          value(sum.right()),
          peek(sum) instanceof Double ? double.class : type);
    } else if (term instanceof Term.Sum) {
      return exact(term).select(".longValueExact()", long.class);
    } else if (term instanceof Term.Conditional choice) {
      String arms =
          java.exactly(value(choice.then()), type).at(Code.PREFIX)
              + " : "
              + java.exactly(value(choice.otherwise()), type).at(Code.PREFIX);
      return new Code(
          formula(choice.condition()).at(Code.PREFIX) + " ? " + arms, type, null, Code.LOOSEST);
    } else if (term instanceof Term.Cast cast) {
      Code operand = value(cast.operand());
      return type == term.type().raw()
          ? java.exactly(operand, type)
          : java.classLiteral(term.type().raw())
              .select(".cast(" + operand.text() + ")", Object.class);
    }
    return formula(term);
  }

  private static boolean isPublic(java.lang.reflect.Member member) {
    return Modifier.isPublic(member.getModifiers())
        && TypeNames.isAccessible(member.getDeclaringClass());
  }

  private Code read(Term.Read read, Class<?> type) {
    Field field = read.field();
    Class<?> owner = field.getDeclaringClass();
    if (isPublic(field)) {
      Code site =
          read.target() == null
              ? Code.atom(java.name(owner), owner)
              : java.exactly(value(read.target()), owner);
      return site.select("." + field.getName(), TypeNames.nearestAccessible(field.getType()));
    }
    Code site = read.target() == null ? java.classLiteral(owner) : value(read.target());
    return narrowed(
        java.call(Helper.READ, Object.class, site, java.literal(field.getName())), type);
  }

  /** A reference is cast only where something needs its type. */
  private Code narrowed(Code object, Class<?> type) {
    return type.isPrimitive() ? java.cast(object, type) : object;
  }

  private Code call(Term.Call call, Class<?> type) {
    Method method = call.method();
    Class<?> owner = method.getDeclaringClass();
    int first = Modifier.isStatic(method.getModifiers()) ? 0 : 1;
    List<Code> args = new ArrayList<>();
    for (int i = first; i < call.operands().size(); i++) {
      Class<?> wanted = TypeNames.nearestAccessible(call.wanted().get(i));
      Code arg = value(call.operands().get(i));
      args.add(arg.type().isPrimitive() ? java.exactly(arg, wanted) : arg);
    }
    Code receiver = first == 0 ? Code.NULL : value(call.operands().get(0));
    List<Class<?>> params = List.of(method.getParameterTypes());
    if (isPublic(method)
        && method.getExceptionTypes().length == 0
        && params.stream().allMatch(TypeNames::isAccessible)
        && !JavaText.mayBeAmbiguous(owner, method)) {
      Code site = first == 0 ? Code.atom(java.name(owner), owner) : java.receiver(receiver, owner);
      return site.select(
          "."
              + method.getName()
              + "("
              + Code.list(java.arguments(site.type(), method, args, params))
              + ")",
          TypeNames.nearestAccessible(method.getReturnType()));
    }
    return narrowed(java.reflectively(method, receiver, args), type);
  }
}
