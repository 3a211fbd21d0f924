package org.necessity.bytecode.java.api;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.ClassUtils;

/** Reads the members of a class as {@code javac} sees them from another package. */
public final class Members {
  /** Reflection gives members in no fixed order, and a search must be repeatable. */
  static final Comparator<Executable> ORDER =
      Comparator.comparing(Executable::getName)
          .thenComparingInt(Executable::getParameterCount)
          .thenComparing(Executable::toString);

  /** Of two members with one signature, that of the subtype hides the other. */
  private static final Comparator<Member> DEEPEST_FIRST =
      Comparator.comparingInt(member -> -depth(member.getDeclaringClass()));

  private Members() {}

  /** The public members of an imported class, without those that it inherits from the JDK. */
  static List<Action> ofImported(Class<?> type) {
    List<Executable> executables = new ArrayList<>(List.of(type.getMethods()));
    boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    if (!Modifier.isAbstract(type.getModifiers()) && !inner) {
      executables.addAll(List.of(type.getConstructors()));
    }
    List<Action> actions = new ArrayList<>(actions(type, executables, List.of(type.getFields())));
    actions.removeIf(Action::isJdk);
    return actions;
  }

  static List<Action> actions(Class<?> owner, List<Executable> executables, List<Field> fields) {
    List<Action> all = new ArrayList<>();
    executables.stream()
        .flatMap(member -> written(member).stream())
        .sorted(DEEPEST_FIRST.thenComparing(Member::toString))
        .forEach(member -> all.addAll(Action.of(owner, member)));
    fields.stream()
        .filter(field -> !field.isSynthetic())
        .sorted(DEEPEST_FIRST.thenComparing(Member::toString))
        .forEach(field -> all.addAll(Action.of(owner, field)));
    // As in Java, a member of fixed arity wins over one of variable arity.
    all.sort(Comparator.comparing(action -> action.spread() >= 0));
    Set<List<Object>> seen = new HashSet<>();
    return all.stream()
        .filter(
            action ->
                action.params().stream().allMatch(param -> TypeNames.isAccessible(param.raw())))
        .filter(action -> seen.add(action.signature()))
        .toList();
  }

  /**
   * The member in the source. A bridge has none, unless it only makes public what a hidden
   * superclass declares.
   */
  private static Optional<? extends Executable> written(Executable member) {
    if (!member.isSynthetic()) {
      return Optional.of(member);
    } else if (!(member instanceof Method) || member.getDeclaringClass().isInterface()) {
      return Optional.empty();
    }
    return Arrays.stream(member.getDeclaringClass().getSuperclass().getMethods())
        .filter(method -> !method.isSynthetic() && !Modifier.isAbstract(method.getModifiers()))
        .filter(method -> !Modifier.isPublic(method.getDeclaringClass().getModifiers()))
        .filter(method -> method.getName().equals(member.getName()))
        .filter(method -> Arrays.equals(method.getParameterTypes(), member.getParameterTypes()))
        .findFirst();
  }

  /** A class and all its supertypes, each before its own supertypes. */
  public static List<Class<?>> lineage(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>();
    ClassUtils.hierarchy(type, ClassUtils.Interfaces.INCLUDE).forEach(all::add);
    all.add(Object.class);
    return all.stream()
        .sorted(Comparator.<Class<?>>comparingInt(Members::depth).reversed())
        .toList();
  }

  /** A number that is greater for a subtype. */
  public static int depth(Class<?> type) {
    if (type.isArray()) {
      return depth(type.getComponentType()) + 2;
    }
    int deepest = type.getSuperclass() == null ? 0 : depth(type.getSuperclass());
    for (Class<?> parent : type.getInterfaces()) {
      deepest = Math.max(deepest, depth(parent));
    }
    return type == Object.class ? 0 : deepest + 1;
  }
}
