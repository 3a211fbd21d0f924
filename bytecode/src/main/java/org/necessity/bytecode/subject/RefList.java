package org.necessity.bytecode.subject;

import java.util.Arrays;

/** A growing list of objects, without the checks and copies that the hot loop can't afford. */
public final class RefList {
  private Ref[] items = new Ref[8];
  private int size;

  public int size() {
    return size;
  }

  public Ref get(int index) {
    return items[index];
  }

  public void add(Ref ref) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = ref;
  }

  public int indexOf(Ref ref) {
    int index = size - 1;
    while (index >= 0 && items[index] != ref) {
      index--;
    }
    return index;
  }

  /** Takes out an object that is in the list, and keeps the order of the rest. */
  public void remove(Ref ref) {
    for (int i = indexOf(ref) + 1; i < size; i++) {
      items[i - 1] = items[i];
    }
    size--;
  }

  /** Cuts the list short, or takes back a cut if nothing was added since. */
  public void resize(int newSize) {
    size = newSize;
  }
}
