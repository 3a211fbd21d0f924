package org.necessity.proofs.elaborate;

import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.kernel.Setting;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Type;

/** The rules of encapsulation that are each for one shape of classical expression. */
enum Shape {
  INT("EncInt", "an integer literal or parameter"),
  NULL("EncNull", "`null`"),
  TRUE("EncTrue", "`true`"),
  FALSE("EncFalse", "`false`"),
  OBJECT("EncObj", "a parameter"),
  FIELD("EncField", "a field, an entry of a map or a `sum`"),
  GHOST("EncGhost", "a ghost"),
  EQUALITY("EncEq", "`==` or `!=`"),
  ARITHMETIC("EncPlus", "arithmetic"),
  ORDER("EncLess", "`<`, `<=`, `>` or `>=`"),
  CONDITIONAL("EncIf", "`if .. then .. else`"),
  NEGATION("EncNot", "`!A`"),
  CLASS("EncClass", "`e : C`, a cast, `internal` or `external`");

  final String rule;
  final String description;

  Shape(String rule, String description) {
    this.rule = rule;
    this.description = description;
  }

  boolean fits(Setting at, Expr expr) {
    Operator operator = expr instanceof Expr.Binary e ? e.operator() : null;
    boolean equality = operator == Operator.EQ || operator == Operator.NE;
    return switch (this) {
      case INT ->
          expr instanceof Expr.IntLit || (expr instanceof Expr.Var && at.typeOf(expr) == Type.INT);
      case NULL -> expr.equals(Forms.NULL);
      case TRUE -> expr.equals(Forms.TRUE);
      case FALSE -> expr.equals(Forms.FALSE);
      case OBJECT -> expr instanceof Expr.Var;
      case FIELD ->
          expr instanceof Expr.Field || expr instanceof Expr.Index || expr instanceof Expr.Sum;
      case GHOST -> expr instanceof Expr.Call || expr instanceof Expr.Field;
      case EQUALITY -> equality;
      case ARITHMETIC ->
          expr instanceof Expr.Negate || (operator != null && operator.isArithmetic());
      case ORDER -> operator != null && operator.isComparison() && !equality;
      case CONDITIONAL -> expr instanceof Expr.Conditional;
      case NEGATION -> expr instanceof Expr.Not;
      case CLASS ->
          expr instanceof Expr.ClassTest
              || expr instanceof Expr.Cast
              || expr instanceof Expr.Internal
              || expr instanceof Expr.External;
    };
  }
}
