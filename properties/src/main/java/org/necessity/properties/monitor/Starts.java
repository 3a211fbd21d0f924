package org.necessity.properties.monitor;

import java.util.Arrays;
import org.necessity.bytecode.subject.Changes;

/**
 * Every binding of a spec's object parameters so far in a run, each with what was read when it was
 * last tried as a start.
 */
final class Starts {
  private final ObjectChoices objects;
  private final int width;

  /** For each parameter, how many of its values have been combined with the others'. */
  private final int[] known;

  private final int[] digits;

  /** For each binding, the index of each parameter's value. */
  private int[] values = new int[0];

  private long[] reads = new long[0];
  private boolean[] held = new boolean[0];
  private int holding;
  int size;

  Starts(ObjectChoices objects) {
    this.objects = objects;
    width = objects.parameters();
    known = new int[width];
    digits = new int[width];
  }

  void clear() {
    Arrays.fill(known, 0);
    size = 0;
    holding = 0;
    if (width == 0) {
      add();
    }
  }

  /** Adds the bindings that have a new object; false if they are too many to keep. */
  boolean admitNewObjects() {
    for (int parameter = 0; parameter < width; parameter++) {
      while (known[parameter] < objects.count(parameter)) {
        digits[parameter] = known[parameter]++;
        if (!hasUnboundParameter() && !combine(0, parameter)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Then there are no bindings yet, however many values the other parameters have. */
  private boolean hasUnboundParameter() {
    for (int count : known) {
      if (count == 0) {
        return true;
      }
    }
    return false;
  }

  private boolean combine(int parameter, int fixed) {
    if (parameter == width) {
      add();
      return size <= ObjectChoices.MOST;
    } else if (parameter == fixed) {
      return combine(parameter + 1, fixed);
    }
    for (digits[parameter] = 0; digits[parameter] < known[parameter]; digits[parameter]++) {
      if (!combine(parameter + 1, fixed)) {
        return false;
      }
    }
    return true;
  }

  private void add() {
    if (size == reads.length) {
      reads = Arrays.copyOf(reads, size * 2 + 8);
      held = Arrays.copyOf(held, reads.length);
      values = Arrays.copyOf(values, reads.length * width);
    }
    for (int parameter = 0; parameter < width; parameter++) {
      values[size * width + parameter] = digits[parameter];
    }
    reads[size] = Changes.EVERYTHING;
    held[size++] = false;
  }

  boolean isStale(int index, long changed) {
    return (reads[index] & changed) != 0;
  }

  void load(int index, Binding binding) {
    for (int parameter = 0; parameter < width; parameter++) {
      binding.refs[parameter] = objects.value(parameter, values[index * width + parameter]);
    }
    binding.start = index;
  }

  /** Notes what trying a binding read, and whether {@code from} held. */
  void note(int index, long read, boolean fromHeld) {
    reads[index] = read;
    holding += (fromHeld ? 1 : 0) - (held[index] ? 1 : 0);
    held[index] = fromHeld;
  }

  /** Whether {@code from} holds for some binding. */
  boolean anyHeld() {
    return holding > 0;
  }
}
