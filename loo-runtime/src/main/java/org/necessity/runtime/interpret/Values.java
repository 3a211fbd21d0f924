package org.necessity.runtime.interpret;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Type;

/** What code and assertions agree on about values. */
final class Values {
  private Values() {}

  /** What a field or a map's entry starts as. */
  static Object initial(Type type) {
    return type == Type.INT ? (Object) 0L : type == Type.BOOL ? (Object) false : Null.NULL;
  }

  /** The value of a literal; null for any other expression. */
  static @Nullable Object literal(Expr expr) {
    if (expr instanceof Expr.IntLit literal) {
      return literal.value();
    } else if (expr instanceof Expr.BoolLit literal) {
      return literal.value();
    }
    return expr instanceof Expr.NullLit ? Null.NULL : null;
  }

  static boolean fits(Object value, Type type) {
    if (type instanceof Type.Named named) {
      return value == Null.NULL || isInstance(value, named.name());
    }
    return type == Type.INT ? value instanceof Long : type == Type.BOOL && value instanceof Boolean;
  }

  static boolean isInstance(@Nullable Object value, String className) {
    return value instanceof Instance object
        && (object.className().equals(className) || className.equals(Type.OBJECT.name()));
  }

  static boolean compare(Operator comparison, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return comparison.accepts(Long.compare(a, b));
    } else if (left instanceof Number && right instanceof Number) {
      return comparison.accepts(big(left).compareTo(big(right)));
    }
    return comparison.accepts(left.equals(right) ? 0 : 1);
  }

  /** The exact result; null for a division by zero. */
  static @Nullable Object calculate(Operator operator, Object left, Object right) {
    if ((operator == Operator.DIV || operator == Operator.MOD) && right.equals(0L)) {
      return null;
    }
    BigInteger a = big(left);
    BigInteger b = big(right);
    BigInteger result =
        switch (operator) {
          case ADD -> a.add(b);
          case SUB -> a.subtract(b);
          case MUL -> a.multiply(b);
          case DIV -> a.divide(b);
          case MOD -> a.remainder(b);
          default -> throw new IllegalArgumentException("not arithmetic: " + operator);
        };
    return result.bitLength() < Long.SIZE ? (Object) result.longValue() : result;
  }

  private static BigInteger big(Object integer) {
    return integer instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) integer;
  }
}
