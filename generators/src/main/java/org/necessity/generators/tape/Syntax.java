package org.necessity.generators.tape;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/** Short ways to build the statements of a generated client. */
final class Syntax {
  static final Expr THIS = new Expr.This(Position.NONE);
  static final Expr NULL = new Expr.NullLit(Position.NONE);

  private Syntax() {}

  static Expr variable(String name) {
    return new Expr.Var(Position.NONE, name);
  }

  static Expr field(String name) {
    return new Expr.Field(Position.NONE, THIS, name);
  }

  static Expr number(Kind kind, long value) {
    return kind.sort() == Kind.Sort.BOOLEAN
        ? new Expr.BoolLit(Position.NONE, value != 0)
        : new Expr.IntLit(Position.NONE, value);
  }

  static Stmt assign(Expr place, Expr value) {
    return new Stmt.Assign(Position.NONE, place, null, value);
  }

  static Stmt call(@Nullable String result, Expr receiver, String method, List<Expr> args) {
    return Operation.plain(method).write(result, receiver, args);
  }

  static Stmt returns(Expr value) {
    return new Stmt.Return(Position.NONE, value);
  }

  static ClassDecl.MethodDecl method(
      String name, List<Param> params, Type result, List<Stmt> body) {
    return new ClassDecl.MethodDecl(
        new Signature(Position.NONE, name, List.copyOf(params), result), false, List.copyOf(body));
  }
}
