package org.necessity.bytecode.java.api;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Expr;

/**
 * Which of several members of one name a client means. Clients are not statically typed, so the
 * arguments' values decide, after any casts that they are written with.
 */
public final class Overloads {
  /** The types that a literal prefers, best first; any other reference comes after them. */
  private static final List<Class<?>> PREFERRED =
      List.of(
          boolean.class,
          int.class,
          long.class,
          short.class,
          byte.class,
          char.class,
          double.class,
          float.class,
          Integer.class,
          Long.class,
          Short.class,
          Byte.class,
          Character.class,
          Double.class,
          Float.class);

  private Overloads() {}

  /**
   * The most specific action that takes the arguments.
   *
   * @param casts for each argument, the type that it is cast to, or null
   */
  public static Optional<Action> choose(
      List<Action> candidates, List<@Nullable Object> args, List<@Nullable Class<?>> casts) {
    List<Action> applicable =
        candidates.stream()
            .filter(
                action ->
                    all(action, i -> Values.convert(args.get(i), action.param(i)) != Values.MISFIT))
            .toList();
    List<Action> asCast =
        narrow(
            applicable,
            action -> all(action, i -> casts.get(i) == null || casts.get(i) == action.param(i)));
    List<Action> strict =
        narrow(
            asCast,
            action ->
                all(action, i -> casts.get(i) != null || !unboxes(args.get(i), action.param(i))));
    return strict.stream()
        .filter(
            action ->
                strict.stream().noneMatch(other -> beats(other, action) && !beats(action, other)))
        .findFirst();
  }

  private static List<Action> narrow(List<Action> actions, Predicate<Action> better) {
    return actions.stream().anyMatch(better) ? actions.stream().filter(better).toList() : actions;
  }

  private static boolean unboxes(@Nullable Object arg, Class<?> param) {
    return param.isPrimitive() && arg != null && Values.isIntegral(arg.getClass());
  }

  private static boolean all(Action action, IntPredicate test) {
    return IntStream.range(0, action.params().size()).allMatch(test);
  }

  private static boolean beats(Action one, Action other) {
    return all(one, i -> isNarrower(one.param(i), other.param(i)));
  }

  private static boolean isNarrower(Class<?> one, Class<?> other) {
    int rank = PREFERRED.indexOf(one);
    int otherRank = PREFERRED.indexOf(other);
    return other.isAssignableFrom(one) || (rank >= 0 && (otherRank < 0 || rank < otherRank));
  }

  /** Whether an argument, written so, might go to a rival's parameter unless it is cast. */
  public static boolean needsCast(Expr arg, Class<?> param, Class<?> rival) {
    Optional<Object> literal = Values.ofLiteral(arg);
    if (param == rival) {
      return false;
    } else if (arg instanceof Expr.NullLit) {
      return !rival.isPrimitive() && !rival.isAssignableFrom(param);
    } else if (literal.isPresent()) {
      return Values.convert(literal.get(), rival) != Values.MISFIT && !isNarrower(param, rival);
    } else if (param.isPrimitive() || rival.isPrimitive()) {
      return Values.isNumeric(param) && Values.isNumeric(rival);
    }
    return !rival.isAssignableFrom(param)
        && (mayAlsoBe(param, rival) || (param.isInterface() && !isFinal(rival)));
  }

  private static boolean mayAlsoBe(Class<?> type, Class<?> other) {
    return type.isAssignableFrom(other) || (other.isInterface() && !isFinal(type));
  }

  private static boolean isFinal(Class<?> type) {
    return java.lang.reflect.Modifier.isFinal(type.getModifiers());
  }
}
