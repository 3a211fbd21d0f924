package org.necessity.bytecode.loo.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Ref;

/** What the frames on the stack give their receivers access to, as {@link Held} values. */
public final class LiveVariables {
  /** For each frame, its receiver and then the values of its variables. */
  private final List<@Nullable Object> values = new ArrayList<>();

  private int[] starts = new int[16];
  private int frames;

  LiveVariables() {}

  public LiveVariables open(Ref receiver) {
    if (frames == starts.length) {
      starts = Arrays.copyOf(starts, frames * 2);
    }
    starts[frames++] = values.size();
    return add(receiver);
  }

  public LiveVariables add(@Nullable Object value) {
    values.add(value);
    return this;
  }

  public void close() {
    frames--;
    while (values.size() > starts[frames]) {
      values.remove(values.size() - 1);
    }
  }

  void clear() {
    values.clear();
    frames = 0;
  }

  boolean give(Ref holder, @Nullable Object held) {
    int end = values.size();
    for (int frame = frames - 1; frame >= 0; frame--) {
      if (values.get(starts[frame]) == holder
          && values.subList(starts[frame], end).contains(held)) {
        return true;
      }
      end = starts[frame];
    }
    return false;
  }
}
