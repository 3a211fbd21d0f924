package org.necessity.runtime.interpret;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Every value that a variable, a field or an entry has had. A time is the index of a visible state,
 * and a step writes at the time of the state that it leads to. So a state needs no copy of the
 * heap, and the writes of a stuck step are in no state.
 */
final class History {
  private int[] times = new int[2];
  private @Nullable Object[] values = new Object[2];
  private int size;

  /** The value at a time; null if there was none. */
  @Nullable Object at(int time) {
    int found = Arrays.binarySearch(times, 0, size, time);
    int latest = found >= 0 ? found : -found - 2;
    return latest < 0 ? null : values[latest];
  }

  /** Times never go back. */
  void set(int time, @Nullable Object value) {
    if (size == 0 || times[size - 1] != time) {
      if (size == times.length) {
        times = Arrays.copyOf(times, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      times[size++] = time;
    }
    values[size - 1] = value;
  }
}
