package org.necessity.bytecode.java.load;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.*;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A piece of static state, with the content that it is to be restored to. */
final class Cell {
  private final Supplier<@Nullable Object> read;
  private final Consumer<@Nullable Object> write;
  private final Comparison comparison;
  private @Nullable Object saved;

  private enum Comparison {
    IDENTITY,
    /** The content is a value, or a copy of a primitive array. */
    EQUALITY,
    /** The content is a copy of the elements. */
    ELEMENTS
  }

  private Cell(
      Comparison comparison, Supplier<@Nullable Object> read, Consumer<@Nullable Object> write) {
    this.comparison = comparison;
    this.read = read;
    this.write = write;
  }

  static Cell field(Field field, @Nullable Object owner) {
    return new Cell(
        field.getType().isPrimitive() ? Comparison.EQUALITY : Comparison.IDENTITY,
        () -> Parts.read(field, owner),
        value -> {
          try {
            field.set(owner, value);
          } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  /** The state of an array or of a JDK object, if we know how to put it back. */
  static Optional<Cell> inside(Object object, Guard guard) {
    Class<?> type = object.getClass();
    if (type.isArray()) {
      return Array.getLength(object) == 0 ? Optional.empty() : Optional.of(array(object));
    } else if (Parts.of(type).isContainer()) {
      boolean fixed =
          type.getName().matches("java\\.util\\.(Immutable|Optional|Collections\\$[EU]).*");
      return fixed ? Optional.empty() : Optional.of(container(object, guard));
    }
    return Optional.ofNullable(ClassPath.isJdk(type) ? scalar(object) : null);
  }

  private static Cell array(Object array) {
    int length = Array.getLength(array);
    return new Cell(
        array instanceof Object[] ? Comparison.ELEMENTS : Comparison.EQUALITY,
        () -> array,
        copy -> System.arraycopy(Objects.requireNonNull(copy), 0, array, 0, length));
  }

  private static Cell container(Object container, Guard guard) {
    return new Cell(
        Comparison.ELEMENTS,
        () -> Parts.elements(container, guard).toArray(),
        elements -> {
          try {
            guard.observe(
                () -> refill(container, (Object[]) Objects.requireNonNull(elements)), false);
          } catch (Unobservable e) {
            // It stays as it is. A finding that relies on that will not repeat, and is flaky.
          }
        });
  }

  @SuppressWarnings("unchecked") // The elements came out of this container.
  private static boolean refill(Object container, Object[] elements) {
    if (container instanceof List<?> list && list.size() == elements.length) {
      for (int i = 0; i < elements.length; i++) {
        ((List<Object>) list).set(i, elements[i]);
      }
    } else if (container instanceof Collection<?> collection) {
      collection.clear();
      Collections.addAll((Collection<Object>) collection, elements);
    } else if (container instanceof Map<?, ?> map) {
      map.clear();
      for (int i = 0; i < elements.length; i += 2) {
        ((Map<Object, Object>) map).put(elements[i], elements[i + 1]);
      }
    } else if (container instanceof Map.Entry<?, ?> entry) {
      ((Map.Entry<Object, Object>) entry).setValue(elements[1]);
    } else if (container instanceof AtomicReference<?> reference) {
      ((AtomicReference<Object>) reference).set(elements[0]);
    } else if (container instanceof AtomicReferenceArray<?> array) {
      for (int i = 0; i < elements.length; i++) {
        ((AtomicReferenceArray<Object>) array).set(i, elements[i]);
      }
    }
    return true;
  }

  @SuppressWarnings("JdkObsolete") // The subject chose its classes.
  private static @Nullable Cell scalar(Object object) {
    if (object instanceof AtomicInteger number) {
      return value(Integer.class, number::get, number::set);
    } else if (object instanceof AtomicLong number) {
      return value(Long.class, number::get, number::set);
    } else if (object instanceof AtomicBoolean flag) {
      return value(Boolean.class, flag::get, flag::set);
    } else if (object instanceof LongAdder adder) {
      return value(Long.class, adder::sum, sum -> adder.add(sum - adder.sum()));
    } else if (object instanceof Date date) {
      return value(Long.class, date::getTime, date::setTime);
    } else if (object instanceof StringBuilder text) {
      return value(String.class, text::toString, was -> text.replace(0, text.length(), was));
    } else if (object instanceof StringBuffer text) {
      return value(String.class, text::toString, was -> text.replace(0, text.length(), was));
    } else if (object instanceof BitSet bits) {
      return value(
          long[].class,
          bits::toLongArray,
          was -> {
            bits.clear();
            bits.or(BitSet.valueOf(was));
          });
    } else if (object instanceof ByteBuffer buffer) {
      return value(ByteBuffer.class, () -> copy(buffer), was -> overwrite(buffer, was));
    } else if (object instanceof ThreadLocal<?> local) {
      // A new object is never the saved one, so the value is dropped after every run.
      return new Cell(Comparison.IDENTITY, Object::new, was -> local.remove());
    }
    return null;
  }

  private static ByteBuffer copy(ByteBuffer buffer) {
    ByteBuffer copy = ByteBuffer.allocate(buffer.capacity());
    overwrite(copy, buffer);
    return copy;
  }

  private static void overwrite(ByteBuffer target, ByteBuffer source) {
    if (!target.isReadOnly()) {
      target.clear().put(source.duplicate().clear());
    }
    target.limit(source.limit()).position(source.position());
  }

  private static <T> Cell value(Class<T> type, Supplier<T> read, Consumer<T> write) {
    return new Cell(Comparison.EQUALITY, read::get, was -> write.accept(type.cast(was)));
  }

  void save() {
    saved = read.get();
    if (comparison != Comparison.IDENTITY && saved != null && saved.getClass().isArray()) {
      int length = Array.getLength(saved);
      Object copy = Array.newInstance(saved.getClass().getComponentType(), length);
      System.arraycopy(saved, 0, copy, 0, length);
      saved = copy;
    }
  }

  /** The objects in the saved content. */
  List<@Nullable Object> references() {
    return comparison == Comparison.ELEMENTS && saved instanceof Object[] elements
        ? Arrays.asList(elements)
        : Collections.singletonList(comparison == Comparison.IDENTITY ? saved : null);
  }

  boolean changed() {
    Object now = read.get();
    if (comparison == Comparison.ELEMENTS
        && now instanceof Object[] one
        && saved instanceof Object[] other) {
      int same = 0;
      while (same < one.length && same < other.length && one[same] == other[same]) {
        same++;
      }
      return same != Math.max(one.length, other.length);
    }
    return comparison == Comparison.IDENTITY ? now != saved : !Objects.deepEquals(now, saved);
  }

  void restore() {
    write.accept(saved);
  }
}
