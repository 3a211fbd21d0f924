package org.necessity.properties.monitor;

import java.util.Arrays;

/** A list of bindings that reuses its elements. */
final class Bindings {
  private final int refCount;
  private final int intCount;
  private Binding[] rows = new Binding[0];
  int size;

  Bindings(Binding model) {
    refCount = model.refs.length;
    intCount = model.ints.length;
  }

  Binding get(int index) {
    return rows[index];
  }

  /** Adds a copy, and gives it. */
  Binding add(Binding values) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, size * 2 + 4);
      for (int i = size; i < rows.length; i++) {
        rows[i] = new Binding(refCount, intCount);
      }
    }
    Binding row = rows[size++];
    row.copy(values);
    return row;
  }

  /** Puts the last binding in the place of this one. */
  void remove(int index) {
    Binding removed = rows[index];
    rows[index] = rows[--size];
    rows[size] = removed;
  }
}
