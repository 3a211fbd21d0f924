package org.necessity.bytecode.java.spec;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Census;
import org.necessity.bytecode.java.heap.Snapshot;
import org.necessity.bytecode.java.load.Parts;
import org.necessity.bytecode.java.load.Unobservable;
import org.necessity.bytecode.subject.LongList;
import org.necessity.runtime.integers.Choice;

/**
 * The values that a variable takes.
 *
 * @param sources for an integer, where its values come from
 * @param quantified whether the values must be exactly right, and leave out strings and boxes
 */
public record Range(Term.Variable variable, List<Source> sources, boolean quantified) {

  /**
   * A compiled {@link Choice.Candidate}.
   *
   * @param term null for an argument of the next call
   */
  record Source(Choice.When when, List<Range> over, Choice.Origin origin, @Nullable Term term) {}

  /** Binds the variables in every way, until the test says yes. */
  public static boolean any(List<Range> ranges, Env env, BooleanSupplier test) {
    if (ranges.isEmpty()) {
      return test.getAsBoolean();
    }
    Range first = ranges.get(0);
    for (Object value : first.values(env, Choice.When.START)) {
      env.bind(first.variable, value);
      if (any(ranges.subList(1, ranges.size()), env, test)) {
        return true;
      }
    }
    return false;
  }

  public boolean isInteger() {
    return variable.type().raw() == long.class;
  }

  /** Whether some of its values are known only in the later of a spec's two states. */
  public boolean looksAhead() {
    return sources.stream().anyMatch(source -> source.when() == Choice.When.LATER);
  }

  public List<@Nullable Object> values(Env env, Choice.When when) {
    Class<?> type = variable.type().raw();
    List<@Nullable Object> values = new ArrayList<>();
    if (type == long.class) {
      LongList integers = new LongList();
      integers(env, when, integers);
      IntStream.range(0, integers.size()).forEach(i -> values.add(integers.get(i)));
    } else if (type == boolean.class) {
      Collections.addAll(values, false, true);
    } else if (type.isEnum()) {
      values.addAll(Parts.constants(type));
    } else {
      Census objects = env.state.objects();
      for (int i = 0; i < objects.size(); i++) {
        if (type.isInstance(objects.get(i)) && !(quantified && Values.isValue(objects.get(i)))) {
          values.add(objects.get(i));
        }
      }
    }
    if (variable.orNull()) {
      values.add(null);
    }
    return values;
  }

  /** Adds the values of an integer that are read {@code when}. */
  public void integers(Env env, Choice.When when, LongList out) {
    for (int i = 0; i < sources.size(); i++) {
      Source source = sources.get(i);
      if (source.when() == when && source.over().isEmpty()) {
        read(source, env, out);
      } else if (source.when() == when) {
        any(
            source.over(),
            env,
            () -> {
              read(source, env, out);
              return false;
            });
      }
    }
  }

  private void read(Source source, Env env, LongList out) {
    Term term = source.term();
    if (term == null) {
      Snapshot.Invocation next = env.state.next();
      int index = ((Choice.Argument) source.origin()).index();
      add(next != null && index < next.args().size() ? next.args().get(index) : null, out);
    } else if (source.origin() instanceof Choice.Keys) {
      Object indexed = term.value(env);
      env.guard.observe(() -> keys(indexed), List.of()).forEach(key -> add(key, out));
    } else {
      long small = term.small(env);
      if (small == Term.ASK) {
        add(term.value(env), out);
      } else {
        out.add(small);
      }
    }
  }

  private static List<?> keys(@Nullable Object indexed) {
    if (indexed instanceof Map<?, ?> map) {
      return new ArrayList<>(map.keySet());
    }
    int size =
        indexed instanceof List<?> list
            ? list.size()
            : indexed != null && indexed.getClass().isArray() ? Array.getLength(indexed) : 0;
    return IntStream.range(0, size).boxed().toList();
  }

  private void add(@Nullable Object value, LongList out) {
    if (value != null && Values.isInteger(value)) {
      out.add(Values.toLong(value));
    } else if (value instanceof Numbers.Big && quantified) {
      // A variable holds 64 bits, so the quantifier's answer would be a guess.
      throw new Unobservable();
    }
  }
}
