package org.necessity.runtime.interpret;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/** Runs statements and calls, and records a state before each statement of an external frame. */
public final class Interpreter {
  /** What a body with no result gives. */
  static final Object NO_RESULT = new Object();

  private final Typing typing;
  private final Nesting nesting;
  private final Recording recording = new Recording();
  private final Expressions expressions;

  private Interpreter(Typing typing, Nesting nesting) {
    this.typing = typing;
    this.nesting = nesting;
    this.expressions = new Expressions(this, recording, nesting);
  }

  /** Runs a client that has passed the checker, until its end or its first stuck step. */
  public static Run run(LooModule module, Client client) {
    Typing typing = new Typing(module, client);
    return Nesting.run(nesting -> new Interpreter(typing, nesting).main(client.main()));
  }

  private Run main(List<Stmt> body) {
    List<State> states = Collections.unmodifiableList(recording.states);
    Frame frame = new Frame(recording.create(null, true), Type.Basic.VOID, null);
    try {
      block(body, Remainder.NOTHING, frame);
      visitEnd(frame);
      return new Run(states, null, "", recording.burntInRun);
    } catch (Stuck stuck) {
      return new Run(
          states, recording.statement, String.valueOf(stuck.getMessage()), recording.burntInRun);
    }
  }

  private void visitEnd(Frame frame) {
    frame.remainder = Remainder.NOTHING;
    recording.visit(frame, null);
  }

  /** Gives what a {@code return} in the block returned; null if the block ran to its end. */
  private @Nullable Object block(List<Stmt> block, Remainder outer, Frame frame) {
    nesting.enter();
    List<String> locals = new ArrayList<>();
    Object returned = null;
    for (int i = 0; i < block.size() && returned == null; i++) {
      Stmt statement = block.get(i);
      Remainder here = new Remainder(block, i, outer);
      if (statement instanceof Stmt.While loop) {
        returned = loop(loop, here, frame);
      } else {
        begin(statement, here, frame);
        frame.remainder = new Remainder(block, i + 1, outer);
        returned = statement(statement, locals, frame);
      }
    }
    for (String local : locals) {
      frame.forget(local, recording.now());
    }
    nesting.leave();
    return returned;
  }

  private void begin(Stmt statement, Remainder here, Frame frame) {
    frame.remainder = here;
    if (frame.self.external()) {
      recording.visit(frame, statement);
    }
  }

  private @Nullable Object loop(Stmt.While loop, Remainder here, Frame frame) {
    Object returned = null;
    while (returned == null) {
      begin(loop, here, frame);
      if (!expressions.test(loop.condition(), frame)) {
        break;
      } else if (!frame.self.external()) {
        recording.burnFuel(loop.at());
      }
      returned = block(loop.body(), here, frame);
    }
    return returned;
  }

  private @Nullable Object statement(Stmt statement, List<String> locals, Frame frame) {
    if (statement instanceof Stmt.Assign s) {
      if (s.place() instanceof Expr.Var variable) {
        assignVariable(variable.name(), s, locals, frame);
      } else {
        assignPlace(s, frame);
      }
    } else if (statement instanceof Stmt.Eval s) {
      expressions.value(s.expr(), frame);
    } else if (statement instanceof Stmt.Require s && !expressions.test(s.condition(), frame)) {
      throw new Stuck("a failed require", s.at());
    } else if (statement instanceof Stmt.If s) {
      Remainder after = frame.remainder;
      frame.remainder = new Remainder(s.then(), 0, new Remainder(s.otherwise(), 0, after));
      return block(expressions.test(s.condition(), frame) ? s.then() : s.otherwise(), after, frame);
    } else if (statement instanceof Stmt.Return s) {
      return s.value() == null
          ? NO_RESULT
          : Expressions.checked(expressions.value(s.value(), frame), frame.result, s.at());
    }
    return null;
  }

  private void assignVariable(String name, Stmt.Assign assign, List<String> locals, Frame frame) {
    Object old = assign.update() == null ? null : frame.read(name, recording.now());
    Object value = newValue(assign, old, frame);
    Type type = frame.scope.get(name);
    if (type == null) {
      type = Typing.ofLocal(typing.typeOf(assign.value(), frame.scope));
      frame.scope.put(name, type);
      locals.add(name);
    }
    frame.write(name, recording.now(), Expressions.checked(value, type, assign.at()));
  }

  private void assignPlace(Stmt.Assign assign, Frame frame) {
    Expr written = assign.place();
    if (written instanceof Expr.Field field && assign.update() == null) {
      // As in Java, the object is checked only after the value, with its callbacks, is there.
      Object owner = expressions.value(field.target(), frame);
      Object value = expressions.value(assign.value(), frame);
      write(Expressions.field(owner, field, frame), value, assign);
    } else {
      Place place = expressions.place(written, frame);
      write(place, newValue(assign, place.read(recording.now()), frame), assign);
    }
  }

  private void write(Place place, Object value, Stmt statement) {
    place.write(recording.now(), Expressions.checked(value, place.type(), statement.at()));
  }

  private Object newValue(Stmt.Assign assign, @Nullable Object old, Frame frame) {
    Object value = expressions.value(assign.value(), frame);
    return assign.update() == null || old == null
        ? value
        : Expressions.arithmetic(assign.update(), old, value, assign.at());
  }

  Instance create(Expr.New creation, List<Object> args, Frame caller) {
    ClassDecl type = typing.classNamed(creation.className());
    Instance made = recording.create(type, !typing.isInternal(creation.className()));
    recording.exchange(caller, made, Signature.CONSTRUCTOR, args, false);
    if (type != null && type.constructor() != null) {
      invoke(made, type.constructor(), args, caller, creation.at());
    }
    recording.exchange(caller, made, Signature.CONSTRUCTOR, List.of(made), true);
    return made;
  }

  Object call(Expr.Call call, Object receiver, List<Object> args, Frame caller) {
    if (!(receiver instanceof Instance callee)) {
      throw new Stuck("a call on null", call.at());
    }
    ClassDecl type = callee.type();
    MethodDecl method = type == null ? null : type.method(call.name()).orElse(null);
    Signature callback = callback(call, caller);
    if (type == null
        || method == null
        || method.signature().params().size() != args.size()
        || (caller.self.external() && (method.internal() || type.confined()))
        || (callback != null && !callee.external())) {
      throw new Stuck(
          "a call of `" + call.name() + "` that `" + callee.className() + "` does not offer",
          call.at());
    }
    recording.exchange(caller, callee, call.name(), args, false);
    Object result = invoke(callee, method, args, caller, call.at());
    boolean isVoid = method.signature().result() == Type.Basic.VOID;
    recording.exchange(caller, callee, call.name(), isVoid ? List.of() : List.of(result), true);
    return callback == null || isVoid
        ? result
        : Expressions.checked(result, callback.result(), call.at());
  }

  /** The external method that a module's call on an {@code Object} means; null for other calls. */
  private @Nullable Signature callback(Expr.Call call, Frame caller) {
    Signature method =
        caller.self.external() ? null : typing.module().externalMethod(call.name()).orElse(null);
    return method != null && typing.typeOf(call.target(), caller.scope).equals(Type.OBJECT)
        ? method
        : null;
  }

  private Object invoke(
      Instance callee, MethodDecl method, List<Object> args, Frame caller, Position at) {
    Frame frame = new Frame(callee, method.signature().result(), caller);
    if (frame.depth > StepLimits.DEPTH) {
      throw new Stuck("calls nested more than " + StepLimits.DEPTH + " deep", at);
    } else if (!callee.external()) {
      recording.burnFuel(at);
    }
    for (int i = 0; i < args.size(); i++) {
      Param param = method.signature().params().get(i);
      frame.scope.put(param.name(), param.type());
      frame.write(
          param.name(), recording.now(), Expressions.checked(args.get(i), param.type(), at));
    }
    Position callStatement = recording.statement;
    Object returned = block(method.body(), Remainder.NOTHING, frame);
    if (returned == null && callee.external()) {
      visitEnd(frame);
    }
    recording.statement = callStatement;
    return returned == null ? NO_RESULT : returned;
  }
}
