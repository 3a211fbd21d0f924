package org.necessity.bytecode.java.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.Role;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Snapshot;
import org.necessity.bytecode.java.load.Callbacks;
import org.necessity.bytecode.java.load.Guard;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.runtime.referee.Ending;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/**
 * One run of a checked client. It is a plain recursive interpreter, since a callback arrives on top
 * of the subject's own frames.
 */
public final class ClientRun {
  /** A subject may call back for ever, and each callback refills its fuel. */
  private static final int MOST_STEPS = 5_000;

  private static final int DEEPEST = 100;

  private final Client client;
  private final Onlooker onlooker;
  private final Stage stage;
  private final Evaluator evaluator;
  private final JavaCalls java;
  private @Nullable Stmt current;

  /** How a block ended that did not run to its end. */
  private record Returned(@Nullable Object value) {}

  public ClientRun(Api api, Client client, Onlooker onlooker) {
    this.client = client;
    this.onlooker = onlooker;
    stage = new Stage(api);
    evaluator = new Evaluator(stage, client);
    java = new JavaCalls(stage, evaluator, onlooker);
    stage.invocation = this::invocation;
    stage.steps = -1;
  }

  /** Runs until the client ends, a step is stuck, or the onlooker has seen enough. */
  public Ending run() {
    Guard guard = stage.api.guard();
    guard.restoreStatics();
    guard.answerWith(this::answer);
    try {
      enter(new Frame(plainObject(), client), client.main());
      return new Ending(stage.steps, null, "");
    } catch (Halt halt) {
      String reason = Objects.requireNonNullElse(halt.getMessage(), "");
      return new Ending(
          stage.steps, reason.isEmpty() || current == null ? null : current.at(), reason);
    } finally {
      guard.answerWith((attacker, callback, args) -> Callbacks.INHERITED);
    }
  }

  private Object plainObject() {
    return stage.enrol(new Object(), new Stage.Actor(null, null, Map.of()));
  }

  private @Nullable Returned enter(Frame frame, List<Stmt> body) {
    if (stage.frames.size() == DEEPEST) {
      throw new Halt("calls nested too deeply");
    }
    Stmt caller = current;
    stage.frames.push(frame);
    Returned returned = block(body);
    if (returned == null) {
      visit(null);
    }
    stage.frames.pop();
    current = caller;
    stage.previous = caller;
    return returned;
  }

  private void visit(@Nullable Stmt next) {
    stage.steps++;
    stage.upcoming = next;
    if (!onlooker.visit(stage)) {
      throw new Halt("");
    } else if (stage.steps == MOST_STEPS) {
      throw new Halt(Outcome.FUEL.description());
    }
  }

  private @Nullable Returned block(List<Stmt> statements) {
    Frame frame = stage.frame();
    for (int i = 0; i < statements.size(); i++) {
      Stmt statement = statements.get(i);
      frame.ahead.push(statements.subList(i, statements.size()));
      visit(statement);
      frame.ahead.pop();
      frame.ahead.push(statements.subList(i + 1, statements.size()));
      current = statement;
      stage.previous = statement;
      Returned returned = execute(statement);
      frame.ahead.pop();
      if (returned != null) {
        return returned;
      }
    }
    return null;
  }

  private @Nullable Returned execute(Stmt statement) {
    if (statement instanceof Stmt.If branch) {
      Set<String> outer = Set.copyOf(stage.frame().variables.keySet());
      Returned returned =
          block(evaluator.truth(branch.condition()) ? branch.then() : branch.otherwise());
      stage.frame().variables.keySet().retainAll(outer);
      return returned;
    } else if (statement instanceof Stmt.Return exit) {
      return new Returned(exit.value() == null ? null : evaluator.value(exit.value()));
    } else if (statement instanceof Stmt.Require require && !evaluator.truth(require.condition())) {
      throw new Halt(Outcome.REQUIRE.description());
    } else if (statement instanceof Stmt.Eval eval) {
      Object result = effect(eval.expr());
      onlooker.obtained(statement, result == JavaCalls.VOID ? null : result);
    } else if (statement instanceof Stmt.Assign assign) {
      assign(assign);
    }
    return null;
  }

  private void assign(Stmt.Assign assign) {
    if (assign.place() instanceof Expr.Var variable) {
      Object value = assign.update() == null ? effect(assign.value()) : stored(assign);
      Map<String, @Nullable Object> variables = stage.frame().variables;
      if (value == JavaCalls.VOID) {
        throw Halt.mistyped();
      } else if (variables.containsKey(variable.name())) {
        value =
            evaluator.flow(
                value,
                variables.get(variable.name()) instanceof Values.Whole ? Type.INT : Type.OBJECT);
      }
      variables.put(variable.name(), value);
      onlooker.obtained(assign, value);
    } else if (assign.place() instanceof Expr.Index index) {
      java.use(assign, index.target(), Action.Form.STORE, "", List.of(index.key(), assign.value()));
    } else if (assign.place() instanceof Expr.Field field && isClients(field.target())) {
      Map<String, @Nullable Object> fields = evaluator.fieldsOf(field);
      Type type =
          classOf(evaluator.receiver(field.target())).field(field.name()).orElseThrow().type();
      fields.put(field.name(), evaluator.flow(stored(assign), type));
    } else if (assign.place() instanceof Expr.Field field && assign.update() == null) {
      java.use(assign, field.target(), Action.Form.SET, field.name(), List.of(assign.value()));
    } else {
      throw Halt.mistyped();
    }
  }

  private @Nullable Object stored(Stmt.Assign assign) {
    return assign.update() == null
        ? evaluator.value(assign.value())
        : Evaluator.arithmetic(
            assign.update(), evaluator.number(assign.place()), evaluator.number(assign.value()));
  }

  /** Evaluates the whole right side of an assignment, which alone may use Java or run code. */
  private @Nullable Object effect(Expr expr) {
    if (expr instanceof Expr.New creation) {
      return create(creation);
    } else if (expr instanceof Expr.Call call) {
      return isClients(call.target())
          ? callOwn(call)
          : java.use(call, call.target(), Action.Form.CALL, call.name(), call.args());
    } else if (expr instanceof Expr.Index index) {
      return java.use(index, index.target(), Action.Form.LOAD, "", List.of(index.key()));
    } else if (expr instanceof Expr.Field field && !isClients(field.target())) {
      return java.use(field, field.target(), Action.Form.GET, field.name(), List.of());
    }
    return evaluator.value(expr);
  }

  private boolean isClients(Expr target) {
    return evaluator.staticTarget(target).isEmpty() && stage.isExternal(evaluator.receiver(target));
  }

  private ClassDecl classOf(Object external) {
    return stage.actor(external).map(Stage.Actor::type).orElseThrow(Halt::mistyped);
  }

  private @Nullable Object create(Expr.New expr) {
    ClassDecl type = evaluator.clientClass(expr.className()).orElse(null);
    if (type == null) {
      return evaluator.javaClass(expr.className(), expr.at()) == Object.class
          ? plainObject()
          : java.create(expr);
    }
    Role role =
        type.supertype() == null
            ? null
            : stage.api.role(evaluator.javaClass(type.supertype(), type.at())).orElseThrow();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    type.fields().forEach(field -> fields.put(field.name(), evaluator.zero(field.type())));
    List<@Nullable Object> args = values(expr.args());
    Object self =
        stage.enrol(
            role == null ? new Object() : java.instantiate(role),
            new Stage.Actor(type, role, fields));
    onlooker.sent(stage.frame().self, self, "new " + type.name(), args);
    if (type.constructor() != null) {
      invoke(self, type.constructor(), args);
    }
    onlooker.returned(Optional.empty(), false);
    return self;
  }

  private @Nullable Object callOwn(Expr.Call call) {
    Object receiver = evaluator.receiver(call.target());
    ClassDecl type = classOf(receiver);
    ClassDecl.MethodDecl method = ownMethod(type, call).orElseThrow(Halt::mistyped);
    List<@Nullable Object> args = values(call.args());
    onlooker.resolved(call, type);
    onlooker.sent(stage.frame().self, receiver, call.name(), args);
    Object result = invoke(receiver, method, args);
    onlooker.returned(Optional.ofNullable(result), false);
    return method.signature().result() == Type.Basic.VOID ? JavaCalls.VOID : result;
  }

  /** The method that a client's call on one of its own objects runs: the first that it may be. */
  public static Optional<ClassDecl.MethodDecl> ownMethod(ClassDecl type, Expr.Call call) {
    return type.methods().stream()
        .filter(
            method ->
                method.signature().name().equals(call.name())
                    && method.signature().params().size() == call.args().size())
        .findFirst();
  }

  private @Nullable Object invoke(
      Object self, ClassDecl.MethodDecl method, List<@Nullable Object> args) {
    Frame frame = new Frame(self, method);
    List<Param> params = method.signature().params();
    for (int i = 0; i < params.size(); i++) {
      frame.variables.put(params.get(i).name(), evaluator.flow(args.get(i), params.get(i).type()));
    }
    Returned returned = enter(frame, method.body());
    Type result = method.signature().result();
    return returned == null || result == Type.Basic.VOID
        ? evaluator.zero(result)
        : evaluator.flow(returned.value(), result);
  }

  private @Nullable Object answer(Object attacker, int index, @Nullable Object[] given) {
    Role role = stage.actor(attacker).map(Stage.Actor::role).orElse(null);
    if (role == null) {
      return Callbacks.INHERITED;
    }
    Role.Callback callback = role.callbacks().get(index);
    ClassDecl.MethodDecl method =
        classOf(attacker).methods().stream()
            .filter(each -> callback.isDeclaredBy(each.signature(), stage.api.names()))
            .findFirst()
            .orElse(null);
    if (method == null) {
      return Callbacks.INHERITED;
    }
    try {
      List<@Nullable Object> args = Arrays.asList(given);
      args.stream()
          .filter(arg -> arg instanceof String || !Values.isValue(arg))
          .forEach(stage::adopt);
      onlooker.calledBack(attacker, callback.name(), args);
      Object result = invoke(attacker, method, args);
      onlooker.returned(Optional.ofNullable(result), false);
      Class<?> wanted = callback.result().raw();
      return wanted == void.class ? null : Evaluator.fitting(Values.convert(result, wanted));
    } catch (Halt halt) {
      java.halted = halt;
      return Callbacks.ABANDON;
    }
  }

  private List<@Nullable Object> values(List<Expr> args) {
    List<@Nullable Object> values = new ArrayList<>();
    args.forEach(arg -> values.add(evaluator.value(arg)));
    return values;
  }

  private Snapshot.@Nullable Invocation invocation() {
    Stmt next = stage.upcoming;
    Expr expr =
        next instanceof Stmt.Eval eval
            ? eval.expr()
            : next instanceof Stmt.Assign assign ? assign.value() : null;
    if (!(expr instanceof Expr.Call call)) {
      return null;
    }
    try {
      List<@Nullable Object> args = values(call.args());
      args.replaceAll(arg -> arg instanceof Values.Whole whole ? (Object) whole.value() : arg);
      Object receiver =
          evaluator.staticTarget(call.target()).isPresent() ? null : evaluator.value(call.target());
      return new Snapshot.Invocation(stage.frame().self, receiver, call.name(), args);
    } catch (Halt failedCast) {
      return null;
    }
  }
}
