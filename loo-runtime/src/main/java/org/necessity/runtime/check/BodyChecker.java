package org.necessity.runtime.check;

import java.util.ArrayList;
import java.util.List;
import org.necessity.runtime.check.Context.Mode;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/** Checks the statements of a method, a constructor or {@code main}. */
final class BodyChecker {
  private final Context context;
  private final ExprChecker expressions;
  private final Type result;

  /** Starts with the parameters in the context's scope. */
  BodyChecker(Context context, Type result) {
    this.context = context;
    this.expressions = new ExprChecker(context);
    this.result = result;
  }

  /** Checks a block, and tells whether its end can be reached. */
  boolean block(List<Stmt> block) {
    List<String> locals = new ArrayList<>();
    boolean completes = true;
    for (Stmt statement : block) {
      if (context.mode == Mode.CLIENT) {
        ClientCalls.check(statement, context.problems);
      }
      completes &= statement(statement, locals);
    }
    for (String local : locals) {
      context.scope.remove(local);
    }
    return completes;
  }

  private boolean statement(Stmt statement, List<String> locals) {
    if (statement instanceof Stmt.Assign s) {
      assignment(s, locals);
    } else if (statement instanceof Stmt.Eval s) {
      if (!ClientCalls.isCall(s.expr())) {
        context.report(s.at(), "only a call or a `new` can stand as a statement", "");
      }
      expressions.check(s.expr());
    } else if (statement instanceof Stmt.Keep s) {
      for (String name : s.names()) {
        expressions.variable(s.at(), name);
      }
    } else if (statement instanceof Stmt.Return s) {
      exit(s);
      return false;
    } else if (statement instanceof Stmt.Require s) {
      expressions.expect(s.condition(), Type.BOOL);
      return !isLiteral(s.condition(), false);
    } else if (statement instanceof Stmt.If s) {
      expressions.expect(s.condition(), Type.BOOL);
      boolean thenCompletes = block(s.then());
      return block(s.otherwise()) || thenCompletes;
    } else if (statement instanceof Stmt.While s) {
      expressions.expect(s.condition(), Type.BOOL);
      block(s.body());
      return !isLiteral(s.condition(), true);
    }
    return true;
  }

  private static boolean isLiteral(Expr expr, boolean value) {
    return expr instanceof Expr.BoolLit literal && literal.value() == value;
  }

  private void assignment(Stmt.Assign assign, List<String> locals) {
    Expr place = assign.place();
    if (place instanceof Expr.Var local
        && assign.update() == null
        && !context.scope.containsKey(local.name())) {
      context.name(local.at(), local.name());
      if (context.owner != null && context.owner.field(local.name()).isPresent()) {
        context.report(
            local.at(),
            "this makes a local with the name of the field `" + local.name() + "`",
            "write `this." + local.name() + "`, or rename the local");
      }
      context.scope.put(local.name(), Typing.ofLocal(expressions.value(assign.value())));
      locals.add(local.name());
      return;
    } else if (!(place instanceof Expr.Var
        || place instanceof Expr.Field
        || place instanceof Expr.Index)) {
      context.report(assign.at(), "only a variable, a field or a map's entry can be assigned", "");
    }
    Type type = expressions.value(place);
    if (assign.update() != null) {
      context.convert(place.at(), type, Type.INT);
    }
    expressions.expect(assign.value(), assign.update() != null ? Type.INT : type);
  }

  private void exit(Stmt.Return exit) {
    Expr value = exit.value();
    if (value == null && result != Type.Basic.VOID) {
      context.report(exit.at(), "this `return` needs a value of type `" + result + "`", "");
    } else if (value != null && result == Type.Basic.VOID) {
      context.report(
          exit.at(),
          "there is no result type, so `return` takes no value",
          "declare one after the parameters, as in `method m(): int`");
    } else if (value != null) {
      expressions.expect(value, result);
    }
  }
}
