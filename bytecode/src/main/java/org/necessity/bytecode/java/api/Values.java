package org.necessity.bytecode.java.api;

import java.lang.reflect.Array;
import java.util.Optional;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Expr;

/** Strings, numbers, booleans and enum constants: what anyone can write, and how it converts. */
public final class Values {
  /** What {@link #convert} gives for a value of the wrong type. */
  public static final Object MISFIT = new Object();

  /** An {@code int} of Loo. Unlike a box, it has no Java type until it is passed somewhere. */
  public record Whole(long value) {}

  private Values() {}

  public static boolean isValue(@Nullable Object object) {
    return object instanceof Number
        ? isNumeric(object.getClass())
        : (object == null
            || object instanceof String
            || object instanceof Enum
            || object instanceof Boolean
            || object instanceof Character
            || object instanceof Whole);
  }

  public static boolean isValueType(Class<?> type) {
    return type == String.class
        || isNumeric(type)
        || isBoolean(type)
        || (Enum.class.isAssignableFrom(type) && type != Enum.class);
  }

  public static boolean isBoolean(Class<?> type) {
    return type == boolean.class || type == Boolean.class;
  }

  public static boolean isIntegral(Class<?> type) {
    return type.isPrimitive()
        ? type != boolean.class && type != void.class && !isFloating(type)
        : type == Long.class
            || type == Integer.class
            || type == Short.class
            || type == Byte.class
            || type == Character.class;
  }

  public static boolean isFloating(Class<?> type) {
    return type == double.class
        || type == Double.class
        || type == float.class
        || type == Float.class;
  }

  public static boolean isNumeric(Class<?> type) {
    return isIntegral(type) || isFloating(type);
  }

  public static boolean isInteger(@Nullable Object value) {
    return value instanceof Whole || (value != null && isIntegral(value.getClass()));
  }

  /** The number of an integer, or a boolean as 0 or 1. */
  public static long toLong(Object value) {
    if (value instanceof Number number) {
      return number.longValue();
    } else if (value instanceof Whole whole) {
      return whole.value();
    }
    return value instanceof Character letter ? letter : value.equals(true) ? 1 : 0;
  }

  /** The reverse, for a primitive type that can hold the number. */
  public static Object fromLong(long value, Class<?> primitive) {
    if (primitive == int.class) {
      return (int) value;
    } else if (primitive == long.class) {
      return value;
    } else if (primitive == boolean.class) {
      return value != 0;
    } else if (primitive == byte.class) {
      return (byte) value;
    } else if (primitive == char.class) {
      return (char) value;
    }
    return (short) value;
  }

  /**
   * Whether two values are equal in Loo: numbers by size, strings by content, objects by identity.
   */
  @SuppressWarnings("ReferenceEquality") // That is what is asked.
  public static boolean same(@Nullable Object left, @Nullable Object right) {
    if (left == right || left == null || right == null) {
      return left == right;
    } else if (isInteger(left) && isInteger(right)) {
      return toLong(left) == toLong(right);
    }
    return isValueType(left.getClass()) && left.equals(right);
  }

  /** A value as a parameter of a type takes it, boxed; or {@link #MISFIT}. */
  public static @Nullable Object convert(@Nullable Object value, Class<?> type) {
    if (value == null) {
      return type.isPrimitive() ? MISFIT : null;
    }
    Class<?> box = ClassUtils.primitiveToWrapper(type);
    if (box.isInstance(value) && !(value instanceof Whole)) {
      return value;
    } else if (value instanceof Whole || (type.isPrimitive() && isInteger(value))) {
      return integer(toLong(value), box);
    } else if (isFloating(value.getClass()) && type.isPrimitive() && isFloating(type)) {
      return floating(((Number) value).doubleValue(), box);
    }
    return MISFIT;
  }

  private static Object integer(long value, Class<?> box) {
    if (isFloating(box)) {
      return floating((double) value, box);
    } else if (!isIntegral(box) && !box.isAssignableFrom(Integer.class)) {
      return MISFIT;
    }
    Object narrowed =
        fromLong(value, isIntegral(box) ? ClassUtils.wrapperToPrimitive(box) : int.class);
    return toLong(narrowed) == value ? narrowed : MISFIT;
  }

  private static Object floating(double value, Class<?> box) {
    return box == Float.class ? (Object) (float) value : (Object) value;
  }

  /** The result of {@code value as type}: as {@link #convert}, but a number may change its box. */
  public static @Nullable Object cast(@Nullable Object value, Class<?> type) {
    return convert(
        value,
        value != null && isNumeric(type) && !type.isPrimitive()
            ? ClassUtils.wrapperToPrimitive(type)
            : type);
  }

  /** A value that Java declares to be of a type, as a client holds it. */
  public static @Nullable Object held(@Nullable Object value, Class<?> declared) {
    return value != null && declared.isPrimitive() && isIntegral(declared)
        ? new Whole(toLong(value))
        : value;
  }

  /** What a variable of a type starts as, boxed. */
  public static @Nullable Object zero(Class<?> type) {
    return type.isPrimitive() && type != void.class
        ? Array.get(Array.newInstance(type, 1), 0)
        : null;
  }

  /** The value of a literal; empty for {@code null} and for any other expression. */
  public static Optional<Object> ofLiteral(Expr expr) {
    if (expr instanceof Expr.IntLit number) {
      return Optional.of(new Whole(number.value()));
    } else if (expr instanceof Expr.TextLit text) {
      // As in Java, where some code compares strings with ==.
      return Optional.of(text.value().intern());
    } else if (expr instanceof Expr.BoolLit truth) {
      return Optional.of(truth.value());
    }
    return expr instanceof Expr.DecimalLit number ? Optional.of(number.value()) : Optional.empty();
  }
}
