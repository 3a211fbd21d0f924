package org.necessity.generators.solve;

import java.util.Arrays;
import java.util.OptionalLong;

/** The comparisons of one run, in order, each with the gap between its two sides. */
final class Comparisons {
  private static final int MOST = 512;

  private long[] places = new long[32];
  private long[] gaps = new long[32];
  private int size;

  void add(int move, int site, long left, long right) {
    if (size == MOST) {
      return;
    }
    if (size == places.length) {
      places = Arrays.copyOf(places, size * 2);
      gaps = Arrays.copyOf(gaps, size * 2);
    }
    long gap = left - right;
    boolean overflowed = ((left ^ right) & (left ^ gap)) < 0;
    places[size] = ((long) move << 32) | site;
    gaps[size++] = overflowed ? Long.MAX_VALUE * Long.compare(left, right) : gap;
  }

  /** Forgets those made after this many moves. */
  void cutAfter(int moves) {
    while (size > 0 && move(size - 1) > moves) {
      size--;
    }
  }

  int size() {
    return size;
  }

  /** How many moves had been started at a comparison. */
  int move(int index) {
    return (int) (places[index] >>> 32);
  }

  int site(int index) {
    return (int) places[index];
  }

  long gap(int index) {
    return gaps[index];
  }

  /** The gap here of the comparison that another run has at an index, if this run made it. */
  OptionalLong gapAt(Comparisons other, int index) {
    long place = other.places[index];
    int earlier = 0;
    for (int i = 0; i < index; i++) {
      earlier += other.places[i] == place ? 1 : 0;
    }
    for (int i = 0; i < size; i++) {
      if (places[i] == place && earlier-- == 0) {
        return OptionalLong.of(gaps[i]);
      }
    }
    return OptionalLong.empty();
  }
}
