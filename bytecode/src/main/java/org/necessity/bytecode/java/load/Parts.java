package org.necessity.bytecode.java.load;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * What an object refers to: its fields, as far as the class path declares them, and the elements of
 * an array or a JDK container, which are read through its public methods.
 */
public final class Parts {
  /** A lazy view may be endless. */
  private static final int MOST_ELEMENTS = 100_000;

  private static final ClassValue<Parts> OF =
      new ClassValue<>() {
        @Override
        protected Parts computeValue(Class<?> type) {
          return new Parts(type);
        }
      };

  private static final List<Class<?>> CONTAINERS =
      List.of(
          Object[].class,
          Collection.class,
          Map.class,
          Map.Entry.class,
          Optional.class,
          AtomicReference.class,
          AtomicReferenceArray.class);

  private final List<Field> fields = new ArrayList<>();
  private final List<Field> statics = new ArrayList<>();
  private final boolean container;

  private Parts(Class<?> type) {
    Class<?> level = type;
    for (; !level.isArray() && !ClassPath.isJdk(level); level = superclass(level)) {
      for (Field field : declaredFields(level)) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(field);
        } else if (level == type) {
          statics.add(field);
        }
      }
    }
    Class<?> base = level;
    container =
        (base.isArray() || !Modifier.isAbstract(base.getModifiers()))
            && CONTAINERS.stream().anyMatch(kind -> kind.isAssignableFrom(base));
  }

  private static Class<?> superclass(Class<?> type) {
    return type.isInterface() ? Object.class : type.getSuperclass();
  }

  private static List<Field> declaredFields(Class<?> type) {
    try {
      return Arrays.stream(type.getDeclaredFields())
          .filter(Field::trySetAccessible)
          .sorted(Comparator.comparing(Field::getName))
          .toList();
    } catch (NoClassDefFoundError e) {
      // A field's type is an optional dependency. The class runs without it, but is opaque to us.
      return List.of();
    }
  }

  public static Parts of(Class<?> type) {
    return OF.get(type);
  }

  /** The instance fields, inherited ones included. */
  public List<Field> fields() {
    return fields;
  }

  public List<Field> statics() {
    return statics;
  }

  public boolean isContainer() {
    return container;
  }

  /**
   * An enum's constants. Its own {@code values} is the subject's code, which needs a guard to run.
   */
  public static List<Object> constants(Class<?> type) {
    if (ClassPath.isJdk(type)) {
      return List.of((Object[]) type.getEnumConstants());
    }
    return of(type).statics.stream()
        .filter(Field::isEnumConstant)
        .map(field -> Objects.requireNonNull(read(field, null)))
        .toList();
  }

  /** Reads a field that has been made accessible. */
  public static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * A container's elements; for a map, each key followed by its value. A view that is stale, or
   * backed by an attacker, shows none.
   */
  public static List<@Nullable Object> elements(Object container, Guard guard) {
    if (container instanceof Object[] array) {
      return Arrays.asList(array);
    }
    try {
      return guard.observe(() -> iterate(container), List.of());
    } catch (Unobservable e) {
      return List.of();
    }
  }

  private static List<@Nullable Object> iterate(Object container) {
    List<@Nullable Object> elements = new ArrayList<>();
    if (container instanceof Collection<?> collection) {
      for (Iterator<?> each = collection.iterator();
          each.hasNext() && elements.size() < MOST_ELEMENTS; ) {
        elements.add(each.next());
      }
    } else if (container instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        Collections.addAll(elements, entry.getKey(), entry.getValue());
      }
    } else if (container instanceof Map.Entry<?, ?> entry) {
      Collections.addAll(elements, entry.getKey(), entry.getValue());
    } else if (container instanceof Optional<?> optional) {
      optional.ifPresent(elements::add);
    } else if (container instanceof AtomicReference<?> reference) {
      elements.add(reference.get());
    } else if (container instanceof AtomicReferenceArray<?> array) {
      for (int i = 0; i < array.length(); i++) {
        elements.add(array.get(i));
      }
    }
    return elements;
  }
}
