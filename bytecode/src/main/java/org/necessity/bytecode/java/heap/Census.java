package org.necessity.bytecode.java.heap;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Values;

/**
 * The objects known in a run, oldest first. Equal strings and equal numbers are one object.
 *
 * <p>A run has few objects, and the first identity hash of an object costs more than a search
 * through them all, so there is an index only once they are many.
 */
public final class Census {
  private static final int MOST_UNINDEXED = 48;

  private final IdentityHashMap<Object, Integer> byIdentity = new IdentityHashMap<>();
  private final Map<Object, Integer> byContent = new HashMap<>();
  private Object[] objects = new Object[MOST_UNINDEXED];
  private int size;

  public int size() {
    return size;
  }

  public Object get(int index) {
    return objects[index];
  }

  /** The object's index, or -1. */
  public int indexOf(@Nullable Object object) {
    boolean value = object != null && Values.isValueType(object.getClass());
    if (size > MOST_UNINDEXED) {
      return (value ? byContent : byIdentity).getOrDefault(object, -1);
    }
    int index = size - 1;
    while (index >= 0
        && !(objects[index] == object || (value && Objects.equals(object, objects[index])))) {
      index--;
    }
    return index;
  }

  /** Adds an object that is not there. */
  public void add(Object object) {
    if (size == objects.length) {
      objects = Arrays.copyOf(objects, size * 2);
    }
    objects[size++] = object;
    for (int i = size == MOST_UNINDEXED + 1 ? 0 : size - 1;
        size > MOST_UNINDEXED && i < size;
        i++) {
      (Values.isValue(objects[i]) ? byContent : byIdentity).put(objects[i], i);
    }
  }

  public void clear() {
    if (size > MOST_UNINDEXED) {
      byIdentity.clear();
      byContent.clear();
    }
    size = 0;
  }
}
