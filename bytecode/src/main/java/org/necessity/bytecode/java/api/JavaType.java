package org.necessity.bytecode.java.api;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A class with its type arguments, as far as they are known. A wildcard or an open variable stands
 * as its bound.
 *
 * @param arguments none for a raw type; for an array of a generic type, its component
 */
public record JavaType(Class<?> raw, List<JavaType> arguments) {
  public static JavaType of(Class<?> raw) {
    return new JavaType(raw, List.of());
  }

  /** A type as it is written in this class or in one of its supertypes. */
  public JavaType resolve(Type written) {
    Map<TypeVariable<?>, JavaType> bindings = new HashMap<>();
    bind(bindings);
    return resolve(written, bindings);
  }

  public JavaType component() {
    return arguments.isEmpty() ? of(raw.getComponentType()) : arguments.get(0);
  }

  private void bind(Map<TypeVariable<?>, JavaType> bindings) {
    TypeVariable<?>[] variables = raw.getTypeParameters();
    for (int i = 0; i < Math.min(variables.length, arguments.size()); i++) {
      bindings.putIfAbsent(variables[i], arguments.get(i));
    }
    for (Type parent : ArrayUtils.add(raw.getGenericInterfaces(), raw.getGenericSuperclass())) {
      if (parent != null) {
        resolve(parent, bindings).bind(bindings);
      }
    }
  }

  private static JavaType resolve(Type type, Map<TypeVariable<?>, JavaType> bindings) {
    if (type instanceof ParameterizedType generic) {
      return new JavaType(
          (Class<?>) generic.getRawType(),
          Arrays.stream(generic.getActualTypeArguments())
              .map(each -> resolve(each, bindings))
              .toList());
    } else if (type instanceof GenericArrayType array) {
      JavaType component = resolve(array.getGenericComponentType(), bindings);
      return new JavaType(component.raw.arrayType(), List.of(component));
    } else if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0], bindings);
    } else if (type instanceof TypeVariable<?> variable) {
      Type bound = variable.getBounds()[0];
      // A bound may mention its own variable, so its arguments are dropped.
      JavaType open =
          resolve(
              bound instanceof ParameterizedType generic ? generic.getRawType() : bound, bindings);
      JavaType given = bindings.get(variable);
      return given != null && open.raw.isAssignableFrom(given.raw) ? given : open;
    }
    return of((Class<?>) type);
  }

  /** Its class, and those of all that it is made of. */
  public Stream<Class<?>> classes() {
    List<JavaType> parts = raw.isArray() ? List.of(component()) : arguments;
    return Stream.concat(Stream.of(raw), parts.stream().flatMap(JavaType::classes));
  }
}
