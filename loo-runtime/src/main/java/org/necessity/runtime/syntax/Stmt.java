package org.necessity.runtime.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;

/** A statement of a module or a client. */
public sealed interface Stmt {
  Position at();

  /**
   * An assignment to a variable, a field or a map entry.
   *
   * @param update {@code ADD} for {@code +=}, {@code SUB} for {@code -=}, null for {@code :=}
   */
  record Assign(Position at, Expr place, @Nullable Operator update, Expr value) implements Stmt {}

  /** A call or a {@code new} whose result is not kept. */
  record Eval(Position at, Expr expr) implements Stmt {}

  record Return(Position at, @Nullable Expr value) implements Stmt {}

  record Require(Position at, Expr condition) implements Stmt {}

  record Keep(Position at, List<String> names) implements Stmt {}

  /** An {@code else if} is an {@code otherwise} of one {@code If}. */
  record If(Position at, Expr condition, List<Stmt> then, List<Stmt> otherwise) implements Stmt {}

  record While(Position at, Expr condition, List<Stmt> body) implements Stmt {}
}
