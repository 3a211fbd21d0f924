package org.necessity.bytecode.java.junit;

import java.util.Arrays;
import java.util.stream.Stream;

/** The methods that a test gets if it needs them. Qualified names in them are imported. */
enum Helper {
  READ(
      "readField",
      """
      /** A field of any visibility; a static one if the owner is a class. */
      private static Object readField(Object owner, String name) {
        Class<?> start = owner instanceof Class ? (Class<?>) owner : owner.getClass();
        for (Class<?> type = start; type != null; type = type.getSuperclass()) {
          try {
            java.lang.reflect.Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(owner);
          } catch (ReflectiveOperationException notHere) {
            continue;
          }
        }
        throw new IllegalArgumentException("no field " + name + " in " + start);
      }
      """),
  INVOKE(
      "invokeMethod",
      """
      /** Calls a method of any visibility. */
      private static Object invokeMethod(
          Class<?> owner, String name, Class<?>[] types, Object target, Object... args) {
        try {
          java.lang.reflect.Method method = owner.getDeclaredMethod(name, types);
          method.setAccessible(true);
          return method.invoke(target, args);
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException(e);
        }
      }
      """),
  CLASS(
      "classNamed",
      """
      private static Class<?> classNamed(String name) {
        try {
          return Class.forName(name);
        } catch (ClassNotFoundException e) {
          throw new IllegalStateException(e);
        }
      }
      """),
  DEFINED(
      "isTrue",
      """
      /** A condition that has no value is false. */
      private static boolean isTrue(java.util.function.BooleanSupplier condition) {
        try {
          return condition.getAsBoolean();
        } catch (RuntimeException noValue) {
          return false;
        }
      }
      """),
  SAME(
      "isSame",
      """
      /** Numbers are the same by size, strings by content, and objects by identity. */
      private static boolean isSame(Object a, Object b) {
        Object[] both = {a, b};
        for (int i = 0; i < 2; i++) {
          Object x = both[i] instanceof Character ? (Object) (int) (Character) both[i] : both[i];
          boolean small = x instanceof Integer || x instanceof Short || x instanceof Byte;
          both[i] = small ? (Object) ((Number) x).longValue() : x;
        }
        boolean value = both[0] instanceof Long || a instanceof Double || a instanceof Float;
        return value || a instanceof String || a instanceof Boolean ? both[0].equals(both[1]) : a == b;
      }
      """),
  SUM(
      "sumOf",
      """
      private static java.math.BigInteger sumOf(Object numbers) {
        Object all = numbers instanceof java.util.Map ? ((java.util.Map<?, ?>) numbers).values() : numbers;
        Object array = all instanceof java.util.Collection ? ((java.util.Collection<?>) all).toArray() : all;
        java.math.BigInteger sum = java.math.BigInteger.ZERO;
        for (int i = 0; i < java.lang.reflect.Array.getLength(array); i++) {
          Object number = java.lang.reflect.Array.get(array, i);
          long value = number instanceof Character ? (Character) number : ((Number) number).longValue();
          sum = sum.add(java.math.BigInteger.valueOf(value));
        }
        return sum;
      }
      """),
  ELEMENTS(
      "elementsOf",
      """
      /** What an array or a container of the JDK holds; for a map, each key and then its value. */
      private static java.util.List<Object> elementsOf(Object holder) {
        java.util.List<Object> all = new java.util.ArrayList<>();
        Class<?> base = holder == null ? Object.class : holder.getClass();
        while (!base.getName().startsWith("java.")) {
          base = base.getSuperclass();
        }
        if (holder instanceof Object[]) {
          java.util.Collections.addAll(all, (Object[]) holder);
        } else if (base == Object.class || java.lang.reflect.Modifier.isAbstract(base.getModifiers())) {
          return all;
        } else if (holder instanceof java.util.Collection) {
          ((java.util.Collection<?>) holder).iterator().forEachRemaining(all::add);
        } else if (holder instanceof java.util.Map) {
          ((java.util.Map<?, ?>) holder).forEach((key, value) -> java.util.Collections.addAll(all, key, value));
        } else if (holder instanceof java.util.Map.Entry) {
          all.add(((java.util.Map.Entry<?, ?>) holder).getKey());
          all.add(((java.util.Map.Entry<?, ?>) holder).getValue());
        } else if (holder instanceof java.util.Optional) {
          ((java.util.Optional<?>) holder).ifPresent(all::add);
        } else if (holder instanceof java.util.concurrent.atomic.AtomicReference) {
          all.add(((java.util.concurrent.atomic.AtomicReference<?>) holder).get());
        } else if (holder instanceof java.util.concurrent.atomic.AtomicReferenceArray) {
          java.util.concurrent.atomic.AtomicReferenceArray<?> array = (java.util.concurrent.atomic.AtomicReferenceArray<?>) holder;
          for (int i = 0; i < array.length(); i++) {
            all.add(array.get(i));
          }
        }
        return all;
      }
      """),
  FIELDS(
      "fieldsOf",
      """
      /** The values of the fields of some objects, and their elements. */
      private static Object[] fieldsOf(Object... objects) {
        java.util.List<Object> all = new java.util.ArrayList<>();
        for (Object object : objects) {
          all.addAll(elementsOf(object));
          for (Class<?> type = object.getClass(); !type.getName().startsWith("java."); type = type.getSuperclass()) {
            for (java.lang.reflect.Field field : type.getDeclaredFields()) {
              if (!java.lang.reflect.Modifier.isStatic(field.getModifiers())) {
                all.add(readField(object, field.getName()));
              }
            }
          }
        }
        return all.toArray();
      }
      """),
  REACHED(
      "isHeld",
      """
      /** Whether an object is one of those held, or is in an array or a container among them. */
      private static boolean isHeld(Object wanted, Object... held) {
        java.util.Set<Object> seen = java.util.Collections.newSetFromMap(new java.util.IdentityHashMap<>());
        java.util.List<Object> open = elementsOf(held);
        for (int i = 0; i < open.size(); i++) {
          if (seen.add(open.get(i))) {
            open.addAll(elementsOf(open.get(i)));
          }
        }
        return wanted == null || seen.contains(wanted);
      }
      """);

  final String method;
  final String source;

  Helper(String method, String source) {
    this.method = method;
    this.source = source;
  }

  /** The other helpers that it calls. */
  Stream<Helper> needs() {
    return Arrays.stream(values())
        .filter(other -> other != this && source.contains(other.method + "("));
  }
}
