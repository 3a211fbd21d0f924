package org.necessity.runtime.syntax;

import java.util.List;
import org.necessity.runtime.source.Position;

/** An expression or an assertion; the type checker says which forms may stand where. */
public sealed interface Expr {
  Position at();

  /** The parser folds a minus sign that stands directly before digits into the literal. */
  record IntLit(Position at, long value) implements Expr {}

  record BoolLit(Position at, boolean value) implements Expr {}

  record NullLit(Position at) implements Expr {}

  /** A string literal, for Java subjects only. */
  record TextLit(Position at, String value) implements Expr {}

  /** A finite floating-point literal, for Java subjects only. */
  record DecimalLit(Position at, double value) implements Expr {}

  record This(Position at) implements Expr {}

  record Caller(Position at) implements Expr {}

  record Var(Position at, String name) implements Expr {}

  /** The {@code _} of {@code calls}. */
  record Wildcard(Position at) implements Expr {}

  /** A field, or a ghost with no parameters. */
  record Field(Position at, Expr target, String name) implements Expr {}

  record Index(Position at, Expr target, Expr key) implements Expr {}

  /** A method call or, in an assertion, the use of a ghost. */
  record Call(Position at, Expr target, String name, List<Expr> args) implements Expr {}

  record New(Position at, String className, List<Expr> args) implements Expr {}

  record Not(Position at, Expr operand) implements Expr {}

  record Negate(Position at, Expr operand) implements Expr {}

  record Binary(Position at, Operator operator, Expr left, Expr right) implements Expr {}

  record Conditional(Position at, Expr condition, Expr then, Expr otherwise) implements Expr {}

  record Cast(Position at, Expr operand, String className) implements Expr {}

  record ClassTest(Position at, Expr operand, String className) implements Expr {}

  record Access(Position at, Expr holder, Expr held) implements Expr {}

  record Inside(Position at, Expr operand) implements Expr {}

  record Internal(Position at, Expr operand) implements Expr {}

  record External(Position at, Expr operand) implements Expr {}

  record Calls(Position at, Expr caller, Expr receiver, String method, List<Expr> args)
      implements Expr {}

  record Sum(Position at, Expr map) implements Expr {}

  /** {@code forall} if universal, otherwise {@code exists}. */
  record Quantified(Position at, boolean universal, List<Param> variables, Expr body)
      implements Expr {}
}
