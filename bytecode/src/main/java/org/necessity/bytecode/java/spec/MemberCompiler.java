package org.necessity.bytecode.java.spec;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.JavaType;
import org.necessity.bytecode.java.api.Members;
import org.necessity.bytecode.java.api.TypeNames;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.load.ClassPath;
import org.necessity.bytecode.java.load.Sandbox;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Spelling;
import org.necessity.runtime.syntax.Expr;

/** Finds the fields and methods that an assertion uses. It sees private ones, except the JDK's. */
final class MemberCompiler {
  /** The cost of an argument that does not fit a parameter. */
  private static final int MISFIT = 1 << 16;

  private final Api api;
  private final TermCompiler terms;

  /** What stands before a dot: a term, or with no term a class. */
  private record Target(JavaType type, @Nullable Term term) {}

  MemberCompiler(Api api, TermCompiler terms) {
    this.api = api;
    this.terms = terms;
  }

  private Target target(Expr expr) {
    Optional<Class<?>> named = api.names().namedBy(expr, terms::isVariable);
    if (named.isPresent()) {
      api.sandbox().initialise(named.get(), expr.at());
      return new Target(JavaType.of(named.get()), null);
    }
    Term term = terms.reference(expr);
    return new Target(term.type(), term);
  }

  Term field(Expr.Field expr) {
    Target target = target(expr.target());
    Term owner = target.term();
    if (owner != null && target.type().raw().isArray() && expr.name().equals("length")) {
      return new Term.Element(JavaType.of(int.class), owner, null);
    }
    List<Field> named = named(target, Class::getDeclaredFields, expr.name(), expr.at());
    if (named.isEmpty()) {
      boolean method = !named(target, Class::getDeclaredMethods, expr.name(), expr.at()).isEmpty();
      throw missing(
          target,
          Class::getDeclaredFields,
          "field",
          expr.name(),
          expr.at(),
          method ? "to call the method, write `" + expr.name() + "()`" : "");
    }
    Field field = named.get(0);
    if (isStatic(field)) {
      api.sandbox().initialise(field.getDeclaringClass(), expr.at());
    }
    return new Term.Read(
        target.type().resolve(field.getGenericType()), isStatic(field) ? null : owner, field);
  }

  Term call(Expr.Call expr) {
    return call(
        target(expr.target()),
        expr.name(),
        expr.args().stream().map(terms::term).toList(),
        expr.at());
  }

  Term index(Expr.Index expr) {
    Term target = terms.reference(expr.target());
    Class<?> type = target.type().raw();
    if (type.isArray()) {
      return new Term.Element(target.type().component(), target, terms.number(expr.key()));
    } else if (List.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
      return call(
          new Target(target.type(), target), "get", List.of(terms.term(expr.key())), expr.at());
    }
    throw new BadInputException(
        expr.at(),
        "only an array, a list or a map can be indexed, and this is `" + terms.nameOf(target) + "`",
        "");
  }

  /** On a receiver of unknown class, the method may be any client's, so its name is free. */
  void checkCalled(Expr.Calls expr) {
    if (!(expr.receiver() instanceof Expr.Wildcard)) {
      Term receiver = terms.reference(expr.receiver());
      if (receiver.type().raw() != Object.class) {
        overloads(
            new Target(receiver.type(), receiver), expr.method(), expr.args().size(), expr.at());
      }
    }
  }

  private List<Method> overloads(Target target, String name, int arity, Position at) {
    List<Method> named = named(target, Class::getDeclaredMethods, name, at);
    if (named.isEmpty()) {
      throw missing(target, Class::getDeclaredMethods, "method", name, at, "");
    }
    List<Method> fitting =
        named.stream().filter(method -> method.getParameterCount() == arity).toList();
    if (fitting.isEmpty()) {
      throw new BadInputException(
          at,
          "no method `" + name + "` takes " + arity + (arity == 1 ? " argument" : " arguments"),
          signatures(named));
    }
    return fitting;
  }

  private Term call(Target target, String name, List<Term> args, Position at) {
    List<Method> overloads = overloads(target, name, args.size(), at);
    Method method =
        Collections.min(overloads, Comparator.comparingInt(each -> cost(target, each, args)));
    if (cost(target, method, args) >= MISFIT) {
      String given = args.stream().map(terms::nameOf).collect(Collectors.joining(", ", "(", ")"));
      throw new BadInputException(
          at, "no method `" + name + "` takes `" + given + "`", signatures(overloads));
    } else if (method.getReturnType() == void.class) {
      throw new BadInputException(
          at, "`" + name + "` has no result, so an assertion can't use it", "");
    }
    List<Term> operands = new ArrayList<>(args);
    List<Class<?>> wanted = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      wanted.add(wanted(target.type(), method, i, args.get(i)));
    }
    if (!isStatic(method)) {
      operands.add(0, Objects.requireNonNull(target.term()));
      wanted.add(0, method.getDeclaringClass());
    }
    try {
      return new Term.Call(
          target.type().resolve(method.getGenericReturnType()),
          method,
          Sandbox.spread(MethodHandles.lookup().unreflect(method).asFixedArity()),
          List.copyOf(operands),
          List.copyOf(wanted));
    } catch (IllegalAccessException e) {
      throw new BadInputException(
          at, "an assertion can't call `" + name + "`: " + e.getMessage(), "");
    }
  }

  /**
   * {@code get} and {@code contains} take any object, but find an integer only in the right box.
   */
  private static Class<?> wanted(JavaType receiver, Method method, int index, Term arg) {
    Class<?> declared = receiver.resolve(method.getGenericParameterTypes()[index]).raw();
    if (declared != Object.class
        || !arg.type().raw().isPrimitive()
        || !Values.isIntegral(arg.type().raw())) {
      return declared;
    }
    Class<?> container = Map.class.isAssignableFrom(receiver.raw()) ? Map.class : Collection.class;
    Class<?> element =
        receiver
            .resolve(
                container
                    .getTypeParameters()[
                    method.getName().equals("containsValue") && container == Map.class ? 1 : 0])
            .raw();
    return Values.isIntegral(element)
        ? element
        : Values.isIntegral(receiver.raw()) ? receiver.raw() : Integer.class;
  }

  private static int cost(Target target, Method method, List<Term> args) {
    int cost = 0;
    for (int i = 0; i < args.size(); i++) {
      cost +=
          cost(
              args.get(i).type(),
              target.type().resolve(method.getGenericParameterTypes()[i]).raw());
    }
    return cost;
  }

  private static int cost(JavaType arg, Class<?> param) {
    Class<?> type = ClassUtils.primitiveToWrapper(arg.raw());
    Class<?> box = ClassUtils.primitiveToWrapper(param);
    if (arg.raw() == param || (arg.equals(TermCompiler.NULL) && !param.isPrimitive())) {
      return 0;
    } else if (type == box || param == int.class) {
      return Values.isIntegral(type) || type == box ? 1 : type.isAssignableFrom(box) ? 100 : MISFIT;
    } else if (Values.isNumeric(param)
        && (Values.isIntegral(type) || (Values.isFloating(type) && Values.isFloating(param)))) {
      return Values.isFloating(param) ? 3 : 2;
    } else if (box.isAssignableFrom(type)) {
      return 4 + Members.depth(type) - Members.depth(box);
    }
    return type.isAssignableFrom(box) ? 100 : MISFIT;
  }

  private <M extends AccessibleObject & Member> List<M> named(
      Target target, Function<Class<?>, M[]> declared, String name, Position at) {
    return visible(target, declared, at).stream()
        .filter(member -> member.getName().equals(name) && member.trySetAccessible())
        .toList();
  }

  /** The members that the target has, those of subtypes first. */
  private <M extends Member> List<M> visible(
      Target target, Function<Class<?>, M[]> declared, Position at) {
    List<M> all = new ArrayList<>();
    for (Class<?> type : Members.lineage(target.type().raw())) {
      Arrays.stream(api.sandbox().linking(at, () -> declared.apply(type)))
          .filter(member -> !member.isSynthetic() && (target.term() != null || isStatic(member)))
          .filter(
              member ->
                  !ClassPath.isJdk(type)
                      || (Modifier.isPublic(member.getModifiers()) && TypeNames.isAccessible(type)))
          .sorted(Comparator.comparing(Member::toString))
          .forEach(all::add);
    }
    return all;
  }

  private <M extends Member> BadInputException missing(
      Target target,
      Function<Class<?>, M[]> declared,
      String kind,
      String name,
      Position at,
      String remedy) {
    Class<?> type = target.type().raw();
    List<String> known = visible(target, declared, at).stream().map(Member::getName).toList();
    String cast =
        target.term() != null && (type.isInterface() || type == Object.class)
            ? "if the object's own class has it, cast: `(x as C)." + name + "`"
            : "";
    return new BadInputException(
        at,
        "`"
            + api.names().nameOf(type)
            + "` has no "
            + (target.term() == null ? "static " : ClassPath.isJdk(type) ? "public " : "")
            + kind
            + " `"
            + name
            + "`",
        remedy.isEmpty() ? Spelling.suggest(name, known, cast) : remedy);
  }

  private String signatures(List<Method> methods) {
    return methods.stream()
        .map(
            method ->
                Arrays.stream(method.getParameterTypes())
                    .map(api.names()::nameOf)
                    .collect(Collectors.joining(", ", "`" + method.getName() + "(", ")`")))
        .distinct()
        .collect(Collectors.joining(", ", "there is ", ""));
  }

  private static boolean isStatic(Member member) {
    return Modifier.isStatic(member.getModifiers());
  }
}
