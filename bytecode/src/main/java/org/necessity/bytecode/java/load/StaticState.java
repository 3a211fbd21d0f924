package org.necessity.bytecode.java.load;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps runs from sharing static state, without loading classes again.
 *
 * <p>When a static initialiser ends, everything that can change and is reachable from the class's
 * static fields is noted as a {@link Cell}. Restoring puts the same objects back in the same
 * places, so singletons and enum constants keep their identity.
 */
final class StaticState {
  private final Guard guard;
  private final List<Cell> cells = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Class<?>> initialised = new ArrayList<>();
  private List<Cell> pristine = List.of();

  StaticState(Guard guard) {
    this.guard = guard;
  }

  void beforeInitialiser() {
    pristine = cells.stream().filter(cell -> !cell.changed()).toList();
  }

  void add(Class<?> type) {
    initialised.add(type);
  }

  /** What an initialiser did to other classes, such as registering itself, is there to stay. */
  void afterInitialiser() {
    List<Cell> older = pristine;
    List<Class<?>> newer = List.copyOf(initialised);
    pristine = List.of();
    initialised.clear();
    Deque<Object> open = new ArrayDeque<>();
    for (Cell cell : older) {
      if (cell.changed()) {
        cell.save();
        cell.references().forEach(value -> reach(value, open));
      }
    }
    for (Class<?> type : newer) {
      Parts.of(type).statics().forEach(field -> note(field, null, open));
    }
    while (!open.isEmpty()) {
      Object object = open.poll();
      Parts parts = Parts.of(object.getClass());
      parts.fields().forEach(field -> note(field, object, open));
      Cell.inside(object, guard).ifPresent(this::keep);
      if (parts.isContainer()) {
        Parts.elements(object, guard).forEach(element -> reach(element, open));
      }
    }
  }

  private void note(Field field, @Nullable Object owner, Deque<Object> open) {
    // Synthetic statics are caches, such as the tables behind a switch on an enum.
    if (owner == null && field.isSynthetic()) {
      return;
    }
    if (!Modifier.isFinal(field.getModifiers())) {
      keep(Cell.field(field, owner));
    }
    reach(Parts.read(field, owner), open);
  }

  private void keep(Cell cell) {
    cell.save();
    cells.add(cell);
  }

  private void reach(@Nullable Object value, Deque<Object> open) {
    if (value != null && !(value instanceof String) && seen.add(value)) {
      open.add(value);
    }
  }

  void restore() {
    // By index: restoring a container may run an initialiser, which adds cells.
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).changed()) {
        cells.get(i).restore();
      }
    }
  }
}
