package org.necessity.runtime.check;

import org.necessity.runtime.source.Problems;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/**
 * The shape of a client's calls. Each stands alone, on variables and literals, so that a statement
 * is one step and {@code calls} can be read off the next statement.
 */
final class ClientCalls {
  private ClientCalls() {}

  static boolean isCall(Expr expr) {
    return expr instanceof Expr.Call || expr instanceof Expr.New;
  }

  static void check(Stmt statement, Problems problems) {
    if (statement instanceof Stmt.Eval s) {
      operands(s.expr(), problems);
    } else if (statement instanceof Stmt.Assign s
        && s.update() == null
        && s.place() instanceof Expr.Var
        && isCall(s.value())) {
      operands(s.value(), problems);
    } else {
      for (Expr expr : Trees.expressions(statement)) {
        refuseCalls(expr, problems);
      }
    }
  }

  private static void operands(Expr call, Problems problems) {
    for (Expr operand : Trees.children(call)) {
      boolean simple = !isCall(operand) && Trees.children(operand).isEmpty();
      if (!simple) {
        problems.report(
            operand.at(),
            "in a client, the receiver and the arguments of a call are variables or literals",
            "assign this to a local first");
      }
    }
  }

  private static void refuseCalls(Expr expr, Problems problems) {
    if (isCall(expr)) {
      problems.report(
          expr.at(),
          "in a client, a call or a `new` is a whole statement, or the whole right side of `x := ..`",
          "assign this to a local first");
      return;
    }
    for (Expr child : Trees.children(expr)) {
      refuseCalls(child, problems);
    }
  }
}
