package org.necessity.runtime.interpret;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Type;

/** One run of a body. */
final class Frame {
  /** A frame as it stood at some time. Those below it stand still while it is on the stack. */
  record Standing(Frame frame, Remainder remainder) {}

  final Instance self;
  final Type result;
  final @Nullable Standing below;
  final int depth;
  final Map<String, History> variables = new LinkedHashMap<>();

  /** The types of "this" and of the variables that are in scope now. */
  final Map<String, Type> scope = new HashMap<>();

  Remainder remainder = Remainder.NOTHING;

  Frame(Instance self, Type result, @Nullable Frame caller) {
    this.self = self;
    this.result = result;
    this.below = caller == null ? null : caller.standing();
    this.depth = caller == null ? 0 : caller.depth + 1;
    scope.put("this", new Type.Named(self.className()));
  }

  Standing standing() {
    return new Standing(this, remainder);
  }

  Instance caller() {
    return Objects.requireNonNull(below).frame.self;
  }

  Object read(String variable, int time) {
    return Objects.requireNonNull(Objects.requireNonNull(variables.get(variable)).at(time));
  }

  void write(String variable, int time, @Nullable Object value) {
    History history = variables.get(variable);
    if (history == null) {
      history = new History();
      variables.put(variable, history);
    }
    history.set(time, value);
    if (self.external() && value instanceof Instance object) {
      object.noteVariable(variable, depth == 0);
    }
  }

  void forget(String variable, int time) {
    scope.remove(variable);
    write(variable, time, null);
  }
}
