package org.necessity.bytecode.subject;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;

/**
 * A constructor, a method, or anything else that takes a client one statement.
 *
 * @param label how reports name it, such as {@code Account.transfer}
 * @param name the member's name; for a constructor, the class's
 * @param receiver the receiver's kind, or {@link Kind#NONE}
 * @param result the result's kind, or {@link Kind#NONE}
 */
public record Operation(
    String label, String name, int receiver, List<Integer> params, int result, Notation notation) {

  /** How a client writes an operation. */
  @FunctionalInterface
  public interface Notation {
    /** The statement, given the variable for its result if that is kept. */
    Stmt write(@Nullable String result, @Nullable Expr receiver, List<Expr> args);
  }

  /** The notation of a plain call or, with no receiver, of {@code new}. */
  public static Notation plain(String name) {
    return (result, receiver, args) -> {
      Position at = Position.NONE;
      Expr call =
          receiver == null ? new Expr.New(at, name, args) : new Expr.Call(at, receiver, name, args);
      return result == null
          ? new Stmt.Eval(at, call)
          : new Stmt.Assign(at, new Expr.Var(at, result), null, call);
    };
  }
}
