package org.necessity.bytecode.subject;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing list of objects, without the checks and copies that the hot loop can't afford. */
public final class RefList {
  /** The first item is always null, so that a choice among the objects and null needs no branch. */
  private Ref[] items = new Ref[8];

  private int size;

  public int size() {
    return size;
  }

  public Ref get(int index) {
    return items[index + 1];
  }

  /** An object or, for -1, null. */
  public @Nullable Ref getOrNull(int index) {
    return items[index + 1];
  }

  public void add(Ref ref) {
    if (++size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size] = ref;
  }

  public int indexOf(Ref ref) {
    int index = size - 1;
    while (index >= 0 && get(index) != ref) {
      index--;
    }
    return index;
  }

  /** Takes out an object that is in the list, and keeps the order of the rest. */
  public void remove(Ref ref) {
    for (int i = indexOf(ref) + 1; i < size; i++) {
      items[i] = items[i + 1];
    }
    size--;
  }

  /** Cuts the list short, or takes back a cut if nothing was added since. */
  public void resize(int newSize) {
    size = newSize;
  }
}
