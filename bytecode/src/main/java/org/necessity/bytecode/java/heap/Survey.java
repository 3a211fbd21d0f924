package org.necessity.bytecode.java.heap;

import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.load.Guard;
import org.necessity.bytecode.java.load.Parts;

/** A breadth-first walk through fields and elements, which meets each object once. */
public final class Survey {
  /** Beyond this many objects the rest of the heap is left unseen. */
  static final int MOST_OBJECTS = 20_000;

  private final Guard guard;
  private final Census met = new Census();
  private final Visitor visitor;
  private int expanded;

  /** Told of each object, strings and boxes too, but not of the roots. */
  @FunctionalInterface
  public interface Visitor {
    /**
     * An object was reached.
     *
     * @param holder null for a static field
     * @param field null for an element
     * @param index the element's index in {@link Parts#elements}
     */
    void reached(Object object, @Nullable Object holder, @Nullable Field field, int index);
  }

  public Survey(Guard guard, Visitor visitor) {
    this.guard = guard;
    this.visitor = visitor;
  }

  public Survey from(@Nullable Object root) {
    if (root != null && met.indexOf(root) < 0) {
      met.add(root);
    }
    return this;
  }

  public Survey fromStatics(List<Class<?>> classes) {
    for (Class<?> type : classes) {
      for (Field field : Parts.of(type).statics()) {
        if (!field.isSynthetic()) {
          follow(field, null);
        }
      }
    }
    return this;
  }

  /** Walks on from the roots given since the last walk. */
  public Survey walk() {
    while (expanded < Math.min(met.size(), MOST_OBJECTS)) {
      Object holder = met.get(expanded++);
      Parts parts = Parts.of(holder.getClass());
      for (Field field : parts.fields()) {
        follow(field, holder);
      }
      List<@Nullable Object> elements =
          parts.isContainer() ? Parts.elements(holder, guard) : List.of();
      for (int i = 0; i < elements.size(); i++) {
        reach(elements.get(i), holder, null, i);
      }
    }
    return this;
  }

  private void follow(Field field, @Nullable Object holder) {
    if (!field.getType().isPrimitive()) {
      reach(Parts.read(field, holder), holder, field, 0);
    }
  }

  private void reach(
      @Nullable Object object, @Nullable Object holder, @Nullable Field field, int index) {
    if (object != null && met.indexOf(object) < 0) {
      met.add(object);
      visitor.reached(object, holder, field, index);
    }
  }
}
