package org.necessity.bytecode.java.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.Overloads;
import org.necessity.bytecode.java.api.Role;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Containers;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.runtime.syntax.Expr;

/** Carries out the statements of a client that use Java. */
final class JavaCalls {
  private final Stage stage;
  private final Evaluator evaluator;
  private final Onlooker onlooker;
  private final Api api;

  /** What ended the run during a callback, and is waiting for the subject's frames to unwind. */
  @Nullable Halt halted;

  JavaCalls(Stage stage, Evaluator evaluator, Onlooker onlooker) {
    this.stage = stage;
    this.evaluator = evaluator;
    this.onlooker = onlooker;
    api = stage.api;
  }

  /** What a client gets from a call that has no result. */
  static final Object VOID = new Object();

  @Nullable Object create(Expr.New expr) {
    Class<?> type = evaluator.javaClass(expr.className(), expr.at());
    List<Action> known =
        type.isArray() ? List.of(Action.newArray(type, expr.args().size())) : api.declaredBy(type);
    return perform(expr, known, Action.Form.NEW, "", null, expr.args());
  }

  /** Uses a member of the object or the class that {@code target} is. */
  @Nullable Object use(Object syntax, Expr target, Action.Form form, String name, List<Expr> args) {
    Optional<Class<?>> type = evaluator.staticTarget(target);
    if (type.isPresent()) {
      return perform(syntax, api.declaredBy(type.get()), form, name, null, args);
    }
    Object receiver = evaluator.receiver(target);
    return perform(syntax, api.on(receiver.getClass()), form, name, receiver, args);
  }

  private @Nullable Object perform(
      Object syntax,
      List<Action> known,
      Action.Form form,
      String name,
      @Nullable Object receiver,
      List<Expr> written) {
    List<@Nullable Object> args = new ArrayList<>();
    List<@Nullable Class<?>> casts = new ArrayList<>();
    for (Expr arg : written) {
      args.add(evaluator.value(arg));
      casts.add(
          arg instanceof Expr.Cast cast
              ? api.names().find(cast.className(), cast.at()).orElse(null)
              : null);
    }
    List<Action> candidates =
        known.stream()
            .filter(
                each ->
                    each.matches(form, name, args.size())
                        && each.hasReceiver() == (receiver != null))
            .toList();
    Action action = Overloads.choose(candidates, args, casts).orElseThrow(Halt::mistyped);
    List<@Nullable Object> operands = new ArrayList<>();
    if (receiver != null) {
      operands.add(receiver);
    }
    for (int i = 0; i < args.size(); i++) {
      operands.add(Values.convert(args.get(i), action.param(i)));
    }
    onlooker.sent(stage.frame().self, receiver, describe(action), args);
    // The run may end inside the call, and then this is all that is known of it.
    onlooker.performed(syntax, action, false);
    boolean threw =
        finish(api.guard().call(api.handle(action), operands.toArray(), 0)) == Outcome.THREW;
    Object raw = api.guard().result();
    Class<?> declared = action.result().raw();
    Object result = threw ? Values.zero(declared) : raw;
    if (result != null && receiver != null && Containers.isCursor(result.getClass())) {
      stage.containers().opened(result, receiver);
    }
    if (!Values.isValue(result) || result instanceof String || result instanceof Enum) {
      stage.adopt(result);
    }
    onlooker.performed(syntax, action, threw);
    onlooker.returned(Optional.ofNullable(raw), threw);
    return declared == void.class ? VOID : Values.held(result, declared);
  }

  /** Makes the Java object behind an instance of a client's class. */
  Object instantiate(Role role) {
    if (finish(api.guard().call(role.creation(), new Object[0], 0)) != Outcome.DONE) {
      throw new Halt("a constructor of " + role.supertype().getName() + " that threw");
    }
    return Objects.requireNonNull(api.guard().result());
  }

  private Outcome finish(Outcome outcome) {
    if (halted != null) {
      throw halted;
    } else if (outcome.stuck()) {
      throw new Halt(outcome.description());
    }
    return outcome;
  }

  private String describe(Action action) {
    String owner = api.names().nameOf(action.owner());
    return switch (action.form()) {
      case NEW -> "new " + owner;
      case LOAD -> "read";
      case STORE -> "write";
      case CALL, GET, SET ->
          (action.form() == Action.Form.CALL
                  ? ""
                  : action.form() == Action.Form.GET ? "read " : "write ")
              + (action.hasReceiver() ? "" : owner + ".")
              + action.name();
    };
  }
}
