package org.necessity.bytecode.java.api;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.necessity.bytecode.java.load.ClassPath;
import org.necessity.bytecode.java.load.Sandbox;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Spelling;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Type;

/** The names of Java types in Loo's text, both ways. */
public final class TypeNames {
  private static final List<String> IMPLICIT_PACKAGES =
      List.of(
          "java.lang",
          "java.util",
          "java.util.function",
          "java.util.stream",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "java.math",
          "java.time",
          "java.nio",
          "java.nio.charset",
          "java.io");
  private static final Map<String, Class<?>> PRIMITIVES =
      Map.of(
          "bool",
          boolean.class,
          "byte",
          byte.class,
          "char",
          char.class,
          "short",
          short.class,
          "int",
          int.class,
          "long",
          long.class,
          "float",
          float.class,
          "double",
          double.class);

  private final Sandbox sandbox;

  /** From the short names of imported classes to their binary names. */
  private final Map<String, Set<String>> imported = new TreeMap<>();

  private final Map<String, Optional<Class<?>>> found = new HashMap<>();

  TypeNames(Imports imports, Sandbox sandbox) {
    this.sandbox = sandbox;
    List<String> all = new ArrayList<>(imports.classes().keySet());
    all.addAll(imports.jdkClasses());
    for (String name : all) {
      add(ClassUtils.getShortClassName(name), name);
    }
    Set<String> topLevel = Set.copyOf(imported.keySet());
    for (String name : all) {
      String inner = StringUtils.substringAfterLast(name, "$");
      if (!inner.isEmpty()
          && !Character.isDigit(inner.charAt(0))
          && !topLevel.contains(inner)
          && implicit(inner).isEmpty()) {
        add(inner, name);
      }
    }
  }

  private void add(String shortName, String binaryName) {
    imported.computeIfAbsent(shortName, key -> new TreeSet<>()).add(binaryName);
  }

  /** The type that a name means, if it means just one. */
  public Optional<Class<?>> find(String name, Position at) {
    Optional<Class<?>> known = found.get(name);
    if (known == null) {
      known = search(name, at);
      found.put(name, known);
    }
    return known;
  }

  private Optional<Class<?>> search(String name, Position at) {
    Set<String> meant = imported.get(name);
    if (name.endsWith("[]")) {
      return find(name.substring(0, name.length() - 2), at).map(Class::arrayType);
    } else if (PRIMITIVES.containsKey(name)) {
      return Optional.of(PRIMITIVES.get(name));
    } else if (meant != null) {
      return meant.size() == 1 ? sandbox.find(meant.iterator().next(), at) : Optional.empty();
    }
    return implicit(name.replace('.', '$'))
        .or(
            () ->
                Imports.binaryNames(name).stream()
                    .flatMap(each -> sandbox.find(each, at).stream())
                    .findFirst());
  }

  private static Optional<Class<?>> implicit(String name) {
    return IMPLICIT_PACKAGES.stream()
        .flatMap(home -> ClassPath.jdkClass(home + "." + name).stream())
        .filter(TypeNames::isAccessible)
        .findFirst();
  }

  /**
   * The type that an expression such as {@code Map.Entry} names, if its first word is no variable.
   */
  public Optional<Class<?>> namedBy(Expr expr, Predicate<String> isVariable) {
    Deque<String> words = new ArrayDeque<>();
    Expr rest = expr;
    while (rest instanceof Expr.Field field) {
      words.addFirst(field.name());
      rest = field.target();
    }
    if (!(rest instanceof Expr.Var first) || isVariable.test(first.name())) {
      return Optional.empty();
    }
    words.addFirst(first.name());
    return find(String.join(".", words), expr.at());
  }

  /** The error for a name that {@link #find} does not know. */
  public Diagnostic unknown(String name, Position at) {
    String element = StringUtils.substringBefore(name, "[");
    Set<String> meant = imported.get(element);
    if (meant != null) {
      return new Diagnostic(
          at,
          "`" + element + "` is the name of more than one imported class",
          "write `" + String.join("` or `", meant).replace('$', '.') + "`");
    }
    List<String> known = new ArrayList<>(imported.keySet());
    known.addAll(List.of("Object", "String", "List", "Map", "Set", "int", "bool"));
    return new Diagnostic(
        at,
        "there is no class `" + element + "`",
        element.equals("boolean")
            ? "write `bool`"
            : Spelling.suggest(element, known, "import it, or write its full name"));
  }

  /** The shortest name that means the type, and for a nested class has the outer one's. */
  public String nameOf(Class<?> type) {
    if (type.isArray()) {
      return nameOf(type.getComponentType()) + "[]";
    } else if (type.isPrimitive()) {
      return type == boolean.class ? "bool" : type.getName();
    }
    String shortName = ClassUtils.getShortClassName(type);
    return find(shortName, Position.NONE).equals(Optional.of(type))
        ? shortName
        : Objects.requireNonNullElse(type.getCanonicalName(), type.getName());
  }

  /** A type as the target of a static member. */
  public Expr expressionOf(Class<?> type) {
    String[] words = StringUtils.split(nameOf(type), '.');
    Expr expr = new Expr.Var(Position.NONE, words[0]);
    for (int i = 1; i < words.length; i++) {
      expr = new Expr.Field(Position.NONE, expr, words[i]);
    }
    return expr;
  }

  /** The type of a client's parameter, field or result that holds such a value. */
  public Type looType(Class<?> type) {
    if (type == void.class) {
      return Type.Basic.VOID;
    } else if (type == boolean.class) {
      return Type.BOOL;
    }
    return type.isPrimitive() && Values.isIntegral(type) ? Type.INT : new Type.Named(nameOf(type));
  }

  /** The reverse, with {@code long} for {@code int}. */
  public Optional<Class<?>> javaType(Type type, Position at) {
    if (type instanceof Type.Named named) {
      return find(named.name(), at);
    }
    return Optional.ofNullable(
        type == Type.INT
            ? long.class
            : type == Type.BOOL ? boolean.class : type == Type.Basic.VOID ? void.class : null);
  }

  /** Whether Java code in another package can name a type. */
  public static boolean isAccessible(Class<?> type) {
    if (type.isArray()) {
      return isAccessible(type.getComponentType());
    }
    return Modifier.isPublic(type.getModifiers())
        && type.getCanonicalName() != null
        && type.getModule().isExported(type.getPackageName())
        && (type.getDeclaringClass() == null || isAccessible(type.getDeclaringClass()));
  }

  /** The type itself if it is accessible, or else its nearest superclass that is. */
  public static Class<?> nearestAccessible(Class<?> type) {
    Class<?> nearest = type;
    while (!isAccessible(nearest)) {
      nearest = nearest.isInterface() ? Object.class : nearest.getSuperclass();
    }
    return nearest;
  }
}
