package org.necessity.properties.monitor;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Changes;
import org.necessity.bytecode.subject.Ref;

/**
 * Every binding of a spec's object parameters so far in a run, each with what was read when it was
 * last tried as a start.
 *
 * <p>A binding that meets the necessary condition can only show that {@code from} holds. While
 * another shows that, it is <em>excused</em> from being tried, and depends on far less.
 */
final class Starts {
  private final ObjectChoices objects;
  private final int width;

  /** For each parameter, how many of its values have been combined with the others'. */
  private final int[] known;

  private final int[] digits;

  /** For each binding, each parameter's value. */
  private @Nullable Ref[] values = new Ref[0];

  private long[] reads = new long[0];
  private boolean[] held = new boolean[0];
  private boolean[] excused = new boolean[0];
  private int holding;

  /** No binding from this index on is excused. */
  private int excuses;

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
    excuses = 0;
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
      excused = Arrays.copyOf(excused, reads.length);
      values = Arrays.copyOf(values, reads.length * width);
    }
    for (int parameter = 0; parameter < width; parameter++) {
      values[size * width + parameter] = objects.value(parameter, digits[parameter]);
    }
    reads[size] = Changes.EVERYTHING;
    excused[size] = false;
    held[size++] = false;
  }

  boolean isStale(int index, long changed) {
    return (reads[index] & changed) != 0;
  }

  /** Gives a binding to be tried again, and forgets how it fared before. */
  void reopen(int index, Binding binding) {
    holding -= held[index] ? 1 : 0;
    held[index] = false;
    excused[index] = false;
    for (int parameter = 0; parameter < width; parameter++) {
      binding.refs[parameter] = values[index * width + parameter];
    }
    binding.start = index;
  }

  /** Notes what trying a binding read, and whether {@code from} held. */
  void note(int index, long read, boolean fromHeld) {
    reads[index] = read;
    held[index] = fromHeld;
    holding += fromHeld ? 1 : 0;
  }

  /** Notes what finding that a binding meets the necessary condition read. */
  void excuse(int index, long read) {
    reads[index] = read;
    excused[index] = true;
    excuses = Math.max(excuses, index + 1);
  }

  /** An excused binding that must be tried since {@code from} holds for no other, or -1. */
  int lastResort() {
    while (holding == 0 && excuses > 0) {
      if (excused[--excuses]) {
        return excuses;
      }
    }
    return -1;
  }

  /** Which of the 64 bindings from an index on are stale, as bits. It takes no branch to guess. */
  long staleFrom(int first, long changed) {
    long stale = 0;
    for (int i = Math.min(size, first + Long.SIZE) - 1; i >= first; i--) {
      long met = reads[i] & changed;
      stale = (stale << 1) | ((met | -met) >>> 63);
    }
    return stale;
  }

  /** Whether {@code from} holds for some binding. */
  boolean anyHeld() {
    return holding > 0;
  }
}
