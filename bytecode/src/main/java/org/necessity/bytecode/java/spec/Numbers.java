package org.necessity.bytecode.java.spec;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Values;
import org.necessity.runtime.syntax.Operator;

/** The arithmetic of assertions, on boxed numbers. */
public final class Numbers {
  /**
   * An integer beyond 64 bits; not a {@code BigInteger}, which may be one of the subject's objects.
   */
  public record Big(BigInteger value) {}

  private Numbers() {}

  public static boolean isNumber(@Nullable Object value) {
    return value instanceof Big || (value != null && Values.isNumeric(value.getClass()));
  }

  static Object apply(Operator operator, @Nullable Object left, @Nullable Object right) {
    if (left == null || right == null || !isNumber(left) || !isNumber(right)) {
      return Term.NONE;
    } else if (isFraction(left) || isFraction(right)) {
      return apply(operator, approximate(left), approximate(right));
    }
    BigInteger one = exact(left);
    BigInteger other = exact(right);
    if (other.signum() == 0 && (operator == Operator.DIV || operator == Operator.MOD)) {
      return Term.NONE;
    }
    BigInteger result =
        switch (operator) {
          case ADD -> one.add(other);
          case SUB -> one.subtract(other);
          case MUL -> one.multiply(other);
          case DIV -> one.divide(other);
          default -> one.remainder(other);
        };
    return result.bitLength() < Long.SIZE ? (Object) result.longValue() : new Big(result);
  }

  private static double apply(Operator operator, double left, double right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUB -> left - right;
      case MUL -> left * right;
      case DIV -> left / right;
      default -> left % right;
    };
  }

  static boolean compare(Operator operator, Object left, Object right) {
    if (!isFraction(left) && !isFraction(right)) {
      return operator.accepts(exact(left).compareTo(exact(right)));
    }
    double one = approximate(left);
    double other = approximate(right);
    return (Double.isNaN(one) || Double.isNaN(other))
        ? operator == Operator.NE
        : operator.accepts(one < other ? -1 : one > other ? 1 : 0);
  }

  private static boolean isFraction(Object number) {
    return Values.isFloating(number.getClass());
  }

  private static double approximate(Object number) {
    return isFraction(number) ? ((Number) number).doubleValue() : exact(number).doubleValue();
  }

  private static BigInteger exact(Object integer) {
    return integer instanceof Big big ? big.value() : BigInteger.valueOf(Values.toLong(integer));
  }
}
