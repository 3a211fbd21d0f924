package org.necessity.bytecode.java.machine;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Overloads;
import org.necessity.bytecode.java.api.TypeNames;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.subject.Operation;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;

/** How a client writes each action, with a cast wherever an overload could be meant instead. */
final class Notations {
  private static final Position AT = Position.NONE;

  private final TypeNames names;
  private final Map<String, List<Action>> byName;

  /** A parameter, by its type and its name in Loo, with those of the overloads at its place. */
  private record Slot(Class<?> type, String name, List<Class<?>> rivals) {
    Expr write(Expr arg) {
      boolean needed = rivals.stream().anyMatch(rival -> Overloads.needsCast(arg, type, rival));
      return needed && !(arg instanceof Expr.Cast cast && cast.className().equals(name))
          ? new Expr.Cast(AT, arg, name)
          : arg;
    }
  }

  Notations(TypeNames names, List<Action> actions) {
    this.names = names;
    byName = actions.stream().collect(Collectors.groupingBy(Action::name));
  }

  Operation.Notation of(Action action) {
    List<Action> rivals =
        byName.getOrDefault(action.name(), List.of()).stream()
            .filter(other -> competes(action, other))
            .toList();
    List<Slot> slots =
        IntStream.range(0, action.params().size())
            .mapToObj(
                i ->
                    new Slot(
                        action.param(i),
                        names.nameOf(action.param(i)),
                        rivals.stream().<Class<?>>map(rival -> rival.param(i)).toList()))
            .toList();
    String owner = names.nameOf(action.owner());
    Expr type = names.expressionOf(action.owner());
    return (result, receiver, args) ->
        statement(
            action,
            result,
            owner,
            receiver == null ? type : receiver,
            IntStream.range(0, args.size())
                .mapToObj(i -> slots.get(i).write(args.get(i)))
                .toList());
  }

  private static boolean competes(Action action, Action other) {
    boolean related =
        action.hasReceiver()
            ? action.owner().isAssignableFrom(other.owner())
                || other.owner().isAssignableFrom(action.owner())
            : action.owner() == other.owner();
    return related
        && action.member() != null
        && other.hasReceiver() == action.hasReceiver()
        && other.matches(action.form(), action.name(), action.params().size());
  }

  private static Stmt statement(
      Action action, @Nullable String result, String owner, Expr target, List<Expr> args) {
    Expr expr =
        switch (action.form()) {
          case NEW -> new Expr.New(AT, owner, args);
          case CALL -> new Expr.Call(AT, target, action.name(), args);
          case GET, SET -> new Expr.Field(AT, target, action.name());
          case LOAD, STORE -> new Expr.Index(AT, target, args.get(0));
        };
    return switch (action.form()) {
      case SET, STORE -> new Stmt.Assign(AT, expr, null, args.get(args.size() - 1));
      case NEW, CALL ->
          result == null
              ? new Stmt.Eval(AT, expr)
              : new Stmt.Assign(AT, new Expr.Var(AT, result), null, expr);
      // A read is no statement by itself. Its variable is named for its type, as it may be reused.
      case GET, LOAD ->
          new Stmt.Assign(
              AT,
              new Expr.Var(
                  AT,
                  result != null
                      ? result
                      : action.result().raw().isPrimitive()
                              && Values.isIntegral(action.result().raw())
                          ? "unusedNumber"
                          : "unused"),
              null,
              expr);
    };
  }
}
