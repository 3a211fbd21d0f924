package org.necessity.bytecode.java.heap;

import java.util.ArrayList;
import java.util.Enumeration;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.load.ClassPath;
import org.necessity.bytecode.java.load.Guard;
import org.necessity.bytecode.java.load.Parts;

/**
 * What holding an array or a container of the JDK gives access to: its elements, and theirs.
 *
 * <p>An iterator or a stream can't be looked into without using it up. So one that a client took
 * from a container stands for that container, and for what was in it at the time.
 */
public final class Containers {
  private final Guard guard;
  private final IdentityHashMap<Object, List<@Nullable Object>> cursors = new IdentityHashMap<>();

  public Containers(Guard guard) {
    this.guard = guard;
  }

  public static boolean isCursor(Class<?> type) {
    return ClassPath.isJdk(type)
        && Stream.of(Iterator.class, Enumeration.class, Spliterator.class, BaseStream.class)
            .anyMatch(cursor -> cursor.isAssignableFrom(type));
  }

  /** Notes that a call on {@code source} returned a cursor. */
  public void opened(Object cursor, Object source) {
    List<@Nullable Object> behind = new ArrayList<>(elements(source));
    if (Parts.of(source.getClass()).isContainer()) {
      behind.add(source);
    }
    cursors.put(cursor, behind);
  }

  public void clear() {
    if (!cursors.isEmpty()) {
      cursors.clear();
    }
  }

  /** Whether holding one object gives access to another. */
  public boolean gives(@Nullable Object held, @Nullable Object wanted) {
    if (Values.same(held, wanted)) {
      return true;
    }
    List<@Nullable Object> first = elements(held);
    if (first.isEmpty()) {
      return false;
    }
    Census seen = new Census();
    List<@Nullable Object> open = new ArrayList<>(first);
    for (int i = 0; i < open.size() && seen.size() < Survey.MOST_OBJECTS; i++) {
      Object element = open.get(i);
      if (Values.same(element, wanted)) {
        return true;
      } else if (element != null && !Values.isValue(element) && seen.indexOf(element) < 0) {
        seen.add(element);
        open.addAll(elements(element));
      }
    }
    return false;
  }

  /** Whether an object's own fields or elements give access to another. */
  public boolean holds(Object holder, @Nullable Object wanted) {
    return Parts.of(holder.getClass()).fields().stream()
            .anyMatch(field -> gives(Parts.read(field, holder), wanted))
        || elements(holder).stream().anyMatch(element -> gives(element, wanted));
  }

  private List<@Nullable Object> elements(@Nullable Object held) {
    if (held != null && Parts.of(held.getClass()).isContainer()) {
      return Parts.elements(held, guard);
    }
    return cursors.isEmpty() ? List.of() : cursors.getOrDefault(held, List.of());
  }
}
