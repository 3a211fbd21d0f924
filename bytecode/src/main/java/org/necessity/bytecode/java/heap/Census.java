package org.necessity.bytecode.java.heap;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Values;

/**
 * The objects known in a run, oldest first. Equal strings and equal numbers are one object.
 *
 * <p>A run has few objects, and the first identity hash of an object costs more than a search
 * through them all, so there is an index only once they are many.
 */
public final class Census {
  private static final int MOST_UNINDEXED = 128;

  private final IdentityHashMap<Object, Integer> byIdentity = new IdentityHashMap<>();
  private final Map<Object, Integer> byContent = new HashMap<>();
  private Object[] objects = new Object[16];
  private int size;
  private int indexed;

  public int size() {
    return size;
  }

  public Object get(int index) {
    return objects[index];
  }

  /** The object's index, or -1. */
  @SuppressWarnings("ReferenceEquality") // Objects of a run go by identity.
  public int indexOf(@Nullable Object object) {
    if (object == null || size > MOST_UNINDEXED) {
      return lookUp(object);
    }
    Object[] all = objects;
    int index = size - 1;
    if (Values.isValue(object)) {
      while (index >= 0 && !object.equals(all[index])) {
        index--;
      }
    } else {
      while (index >= 0 && all[index] != object) {
        index--;
      }
    }
    return index;
  }

  private int lookUp(@Nullable Object object) {
    for (; object != null && indexed < size; indexed++) {
      indexFor(objects[indexed]).put(objects[indexed], indexed);
    }
    return indexFor(object).getOrDefault(object, -1);
  }

  @SuppressWarnings("IdentityHashMapUsage") // Either way of comparing keys is meant.
  private Map<Object, Integer> indexFor(@Nullable Object object) {
    return Values.isValue(object) ? byContent : byIdentity;
  }

  /** Adds an object that is not there. */
  public void add(Object object) {
    if (size == objects.length) {
      objects = Arrays.copyOf(objects, size * 2);
    }
    objects[size++] = object;
  }

  public void clear() {
    if (indexed > 0) {
      byIdentity.clear();
      byContent.clear();
    }
    size = 0;
    indexed = 0;
  }
}
