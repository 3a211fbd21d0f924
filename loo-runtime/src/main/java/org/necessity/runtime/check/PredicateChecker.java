package org.necessity.runtime.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.necessity.runtime.check.Context.Mode;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Checks the forms that only assertions have. */
final class PredicateChecker {
  private final Context context;
  private final ExprChecker expressions;

  PredicateChecker(Context context, ExprChecker expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  Type check(Expr expr) {
    if (expr instanceof Expr.Wildcard) {
      return context.refuse(
          expr.at(), "`_` can only be the caller, the receiver or an argument in `calls`", "");
    } else if (context.mode != Mode.ASSERTION) {
      return context.refuse(expr.at(), "only specs and ghosts can use this", "");
    } else if (expr instanceof Expr.Sum e) {
      sum(e);
      return Type.INT;
    } else if (expr instanceof Expr.Calls e) {
      calls(e);
    } else if (expr instanceof Expr.Quantified e) {
      quantified(e);
    } else if (expr instanceof Expr.Access e) {
      expressions.reference(e.holder());
      expressions.value(e.held());
    } else {
      expressions.value(Trees.children(expr).get(0));
    }
    return Type.BOOL;
  }

  private void sum(Expr.Sum expr) {
    Type type = expressions.check(expr.map());
    if (!Context.isUnknown(type) && !(type instanceof Type.MapOf map && map.value() == Type.INT)) {
      context.report(expr.at(), "`sum` needs a map whose values are `int`, not `" + type + "`", "");
    }
  }

  private void quantified(Expr.Quantified expr) {
    Map<String, Type> outer = new LinkedHashMap<>(context.scope);
    context.declare(expr.variables(), true);
    expressions.expect(expr.body(), Type.BOOL);
    context.scope.clear();
    context.scope.putAll(outer);
  }

  /** On a receiver of unknown class, the method may be any client's, so its name is free. */
  private void calls(Expr.Calls expr) {
    partyType(expr.caller());
    Type receiver = partyType(expr.receiver());
    ClassDecl type = context.typing.classOf(receiver);
    List<Param> params = List.of();
    if (type != null) {
      MemberChecker members = new MemberChecker(context, expressions);
      MethodDecl method = type.method(expr.method()).orElse(null);
      if (method == null) {
        members.missing(expr.at(), receiver, expr.method(), "method");
      } else if (members.arityFits(
          expr.at(), "`" + expr.method() + "`", method.signature().params(), expr.args())) {
        params = method.signature().params();
      }
    }
    for (int i = 0; i < expr.args().size(); i++) {
      Expr arg = expr.args().get(i);
      Type found = arg instanceof Expr.Wildcard ? Context.UNKNOWN : expressions.value(arg);
      if (!params.isEmpty()) {
        expressions.requireComparable(arg.at(), found, context.declared(params.get(i).type()));
      }
    }
  }

  private Type partyType(Expr party) {
    return party instanceof Expr.Wildcard ? Type.OBJECT : expressions.reference(party);
  }
}
