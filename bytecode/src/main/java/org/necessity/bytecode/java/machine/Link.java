package org.necessity.bytecode.java.machine;

import java.lang.invoke.MethodHandle;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.JavaType;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.load.Guard;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Outcome;

/** An operation, ready to be called, with its record of hanging or exhausting memory. */
final class Link {
  /** Each time that it runs dry it gets half as much, down to this many halvings. */
  private static final int MOST_HALVINGS = 7;

  /** One call in this many gets a full ration all the same. */
  private static final int REPRIEVE = 256;

  /** After it has hung in the JDK or filled the heap this often, it is not called again. */
  private static final int MOST_TIMEOUTS = 2;

  final boolean jdk;
  final boolean creates;

  /** Whether it may write where no probe sees. */
  final boolean writes;

  final Class<?> result;
  private final MethodHandle handle;
  private final Class<?>[] params;
  private final int first;

  /** The handle spreads it before the call, so a call that re-enters may use it again. */
  private final @Nullable Object[] operands;

  /** Shared by all the machines of a subject, since each costs seconds. */
  private final AtomicInteger timeouts;

  private int halvings;
  private int calls;
  private Outcome failure = Outcome.FUEL;

  Link(Api api, Action action, AtomicInteger timeouts) {
    this.timeouts = timeouts;
    jdk = action.isJdk();
    creates = action.form() == Action.Form.NEW;
    writes = jdk || creates || action.form() == Action.Form.SET;
    result = action.result().raw();
    handle = api.handle(action);
    params = action.params().stream().map(JavaType::raw).toArray(Class<?>[]::new);
    first = action.hasReceiver() ? 1 : 0;
    operands = new Object[first + params.length];
  }

  int arity() {
    return params.length;
  }

  Outcome call(Guard guard, Call call) {
    if (timeouts.get() >= MOST_TIMEOUTS) {
      return failure;
    }
    if (first > 0) {
      operands[0] = unwrap(call.receiver);
    }
    for (int i = 0; i < params.length; i++) {
      operands[first + i] = argument(call, i, params[i]);
    }
    int earlierTimeouts = guard.timeouts();
    Outcome outcome = guard.call(handle, operands, ++calls % REPRIEVE == 0 ? 0 : halvings);
    if (outcome == Outcome.FUEL || outcome == Outcome.MEMORY) {
      failure = outcome;
      halvings = Math.min(MOST_HALVINGS, halvings + 1);
      timeouts.addAndGet(guard.timeouts() - earlierTimeouts);
    }
    return outcome;
  }

  static boolean travelsAsInteger(Class<?> type) {
    return type.isPrimitive() && type != double.class && type != float.class && type != void.class;
  }

  static @Nullable Object argument(Call call, int index, Class<?> type) {
    return travelsAsInteger(type)
        ? Values.fromLong(call.ints[index], type)
        : unwrap(call.refs[index]);
  }

  static @Nullable Object unwrap(@Nullable Object refOrLiteral) {
    return refOrLiteral instanceof JavaRef ref ? ref.object : refOrLiteral;
  }
}
