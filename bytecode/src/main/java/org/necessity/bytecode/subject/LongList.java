package org.necessity.bytecode.subject;

import java.util.Arrays;

/** A short list of distinct integers. */
public final class LongList {
  private long[] items = new long[8];
  private int size;

  public int size() {
    return size;
  }

  public long get(int index) {
    return items[index];
  }

  /** Adds a value unless it is there. */
  public void add(long value) {
    for (int i = 0; i < size; i++) {
      if (items[i] == value) {
        return;
      }
    }
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = value;
  }

  public void clear() {
    size = 0;
  }
}
