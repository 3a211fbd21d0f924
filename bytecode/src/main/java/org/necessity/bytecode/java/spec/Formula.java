package org.necessity.bytecode.java.spec;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.JavaType;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Snapshot;
import org.necessity.runtime.syntax.Operator;

/** A term that is always true or false. */
public interface Formula extends Term {
  JavaType BOOLEAN = JavaType.of(boolean.class);

  @Override
  boolean holds(Env env);

  @Override
  default JavaType type() {
    return BOOLEAN;
  }

  @Override
  default Object value(Env env) {
    return holds(env);
  }

  /** {@code !operand}. */
  record Not(Term operand) implements Formula {
    @Override
    public boolean holds(Env env) {
      return !operand.holds(env);
    }
  }

  /** {@code &&}, {@code ||} or {@code ->}. */
  record Connective(Operator operator, Term left, Term right) implements Formula {
    @Override
    public boolean holds(Env env) {
      boolean first = left.holds(env);
      return first == (operator == Operator.OR) ? operator != Operator.AND : right.holds(env);
    }
  }

  /**
   * A comparison.
   *
   * @param integers whether both sides are declared to be integers
   */
  record Comparison(Operator operator, Term left, Term right, boolean integers) implements Formula {
    @Override
    public boolean holds(Env env) {
      if (integers) {
        long one = left.small(env);
        long other = right.small(env);
        if (one != ASK && other != ASK) {
          return operator.accepts(Long.compare(one, other));
        }
      }
      return compare(operator, left.value(env), right.value(env));
    }

    static boolean compare(Operator operator, @Nullable Object one, @Nullable Object other) {
      if (one == NONE || other == NONE) {
        return false;
      } else if (one != null && other != null && Numbers.isNumber(one) && Numbers.isNumber(other)) {
        return Numbers.compare(operator, one, other);
      }
      return operator == (Values.same(one, other) ? Operator.EQ : Operator.NE);
    }
  }

  /** {@code operand : tested}. */
  record ClassTest(Term operand, Class<?> tested) implements Formula {
    @Override
    public boolean holds(Env env) {
      Object value = operand.value(env);
      return value != NONE && tested.isInstance(value);
    }
  }

  /** {@code access(holder, held)}. */
  record Access(Term holder, Term held) implements Formula {
    @Override
    public boolean holds(Env env) {
      Object one = holder.value(env);
      Object other = held.value(env);
      if (one == null || one == NONE || other == NONE) {
        return false;
      } else if (env.state.isExternal(one)) {
        return other == null || !isObject(other) || env.state.hasAccess(one, other);
      }
      return env.state.containers().holds(one, other);
    }
  }

  /** {@code inside(operand)}. */
  record Inside(Term operand) implements Formula {
    @Override
    public boolean holds(Env env) {
      Object value = operand.value(env);
      return value != null && isObject(value) && env.state.isInside(value);
    }
  }

  /** {@code external(operand)} or {@code internal(operand)}. */
  record Side(Term operand, boolean external) implements Formula {
    @Override
    public boolean holds(Env env) {
      Object value = operand.value(env);
      return value != null && isObject(value) && env.state.isExternal(value) == external;
    }
  }

  /**
   * {@code calls(caller, receiver.method(args))}.
   *
   * @param parties the caller, the receiver and the arguments; empty for {@code _}
   */
  record Calls(String method, List<Optional<Term>> parties) implements Formula {
    @Override
    public boolean holds(Env env) {
      Snapshot.Invocation next = env.state.next();
      boolean same =
          next != null && next.method().equals(method) && next.args().size() == parties.size() - 2;
      for (int i = 0; next != null && same && i < parties.size(); i++) {
        Object actual = i == 0 ? next.caller() : i == 1 ? next.receiver() : next.args().get(i - 2);
        Optional<Term> party = parties.get(i);
        same = party.isEmpty() || Comparison.compare(Operator.EQ, party.get().value(env), actual);
      }
      return same;
    }
  }

  /** {@code forall} or {@code exists}. */
  record Quantifier(boolean universal, List<Range> ranges, Term body) implements Formula {
    @Override
    public boolean holds(Env env) {
      return Range.any(ranges, env, () -> body.holds(env) != universal) != universal;
    }
  }

  private static boolean isObject(Object value) {
    return value != NONE && !(value instanceof Numbers.Big) && !Values.isValue(value);
  }
}
