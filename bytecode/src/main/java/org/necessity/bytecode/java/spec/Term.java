package org.necessity.bytecode.java.spec;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.JavaType;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.load.Parts;
import org.necessity.runtime.syntax.Operator;

/**
 * A typed part of an assertion. Evaluating one may throw {@link Unobservable}.
 *
 * <p>{@link #value} is the definition. {@link #small} is a short cut that boxes nothing.
 */
public interface Term {
  /** What a term gives that has no value. */
  Object NONE = new Object();

  /** What {@link #small} gives when only {@link #value} can tell. */
  long ASK = Long.MIN_VALUE;

  JavaType type();

  @Nullable Object value(Env env);

  /** The value, if it is an integer that fits. */
  default long small(Env env) {
    Object value = value(env);
    return value != null && Values.isInteger(value) ? Values.toLong(value) : ASK;
  }

  default boolean holds(Env env) {
    return Objects.equals(value(env), true);
  }

  /** A literal. */
  record Constant(JavaType type, @Nullable Object constant) implements Term {
    @Override
    public @Nullable Object value(Env env) {
      return constant;
    }
  }

  /** A parameter or a quantified variable. Its type is a class, {@code long} or {@code boolean}. */
  record Variable(JavaType type, String name, int slot, boolean orNull) implements Term {
    @Override
    public @Nullable Object value(Env env) {
      return type.raw().isPrimitive()
          ? Values.fromLong(env.ints[slot], type.raw())
          : env.refs[slot];
    }

    @Override
    public long small(Env env) {
      return type.raw() == long.class ? env.ints[slot] : ASK;
    }
  }

  /** A field of any visibility; with no target, a static one. */
  record Read(JavaType type, @Nullable Term target, Field field) implements Term {
    @Override
    public @Nullable Object value(Env env) {
      Object owner = target == null ? null : target.value(env);
      return target == null || field.getDeclaringClass().isInstance(owner)
          ? Parts.read(field, owner)
          : NONE;
    }

    @Override
    public long small(Env env) {
      if (target == null || (field.getType() != long.class && field.getType() != int.class)) {
        return Term.super.small(env);
      }
      Object owner = target.value(env);
      try {
        return field.getDeclaringClass().isInstance(owner) ? field.getLong(owner) : ASK;
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  /** An array's element or, with no index, its length. */
  record Element(JavaType type, Term array, @Nullable Term index) implements Term {
    @Override
    public @Nullable Object value(Env env) {
      Object elements = array.value(env);
      if (elements == null || !elements.getClass().isArray()) {
        return NONE;
      } else if (index == null) {
        return Array.getLength(elements);
      }
      long at = index.small(env);
      return at >= 0 && at < Array.getLength(elements) ? Array.get(elements, (int) at) : NONE;
    }
  }

  /**
   * A call, which has no value if it throws.
   *
   * @param operands the receiver, unless the method is static, and the arguments
   * @param wanted the type that each operand is converted to
   */
  record Call(
      JavaType type, Method method, MethodHandle handle, List<Term> operands, List<Class<?>> wanted)
      implements Term {
    @Override
    public @Nullable Object value(Env env) {
      @Nullable Object[] args = new Object[operands.size()];
      for (int i = 0; i < args.length; i++) {
        Term operand = operands.get(i);
        Object value = operand.value(env);
        args[i] =
            value == NONE || value instanceof Numbers.Big
                ? Values.MISFIT
                : Values.convert(Values.held(value, operand.type().raw()), wanted.get(i));
        if (args[i] == Values.MISFIT) {
          return NONE;
        }
      }
      return env.guard.<@Nullable Object>observe(() -> (Object) handle.invokeExact(args), NONE);
    }
  }

  /** Exact on integers; as in Java once a fraction is involved. */
  record Arithmetic(JavaType type, Operator operator, Term left, Term right) implements Term {
    @Override
    public Object value(Env env) {
      return Numbers.apply(operator, left.value(env), right.value(env));
    }

    @Override
    public long small(Env env) {
      long one = left.small(env);
      long other = right.small(env);
      boolean safe = one == (int) one && other == (int) other;
      if (safe && (operator == Operator.ADD || operator == Operator.SUB)) {
        return operator == Operator.ADD ? one + other : one - other;
      }
      return Term.super.small(env);
    }
  }

  /** The sum of an array, a collection, or a map's values. */
  record Sum(JavaType type, Term numbers) implements Term {
    @Override
    public Object value(Env env) {
      Object all = numbers.value(env);
      return env.guard.observe(() -> add(all instanceof Map<?, ?> map ? map.values() : all), NONE);
    }

    private static Object add(@Nullable Object all) {
      Object array = all instanceof Collection<?> collection ? collection.toArray() : all;
      Object sum = 0L;
      for (int i = 0; i < Array.getLength(Objects.requireNonNull(array)); i++) {
        sum = Numbers.apply(Operator.ADD, sum, Array.get(array, i));
      }
      return sum;
    }
  }

  /** {@code if condition then .. else ..}. */
  record Conditional(JavaType type, Term condition, Term then, Term otherwise) implements Term {
    @Override
    public @Nullable Object value(Env env) {
      return (condition.holds(env) ? then : otherwise).value(env);
    }
  }

  /** {@code operand as type}. */
  record Cast(JavaType type, Term operand) implements Term {
    @Override
    public @Nullable Object value(Env env) {
      Object value = operand.value(env);
      Object cast = value == NONE ? NONE : Values.convert(value, type.raw());
      return cast == Values.MISFIT ? NONE : cast;
    }
  }
}
