package org.necessity.bytecode.java.api;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.necessity.bytecode.java.load.ClassPath;
import org.necessity.bytecode.java.load.HostileClass;
import org.necessity.bytecode.java.load.Sandbox;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Signature;

/**
 * An interface or an abstract class, as a client implements it.
 *
 * @param inherited the constructor that the client's class calls, with zeros and nulls
 * @param callbacks the methods that the client's class may have
 * @param creation makes an instance, all of whose callbacks go to the sandbox's player
 */
public record Role(
    Class<?> supertype, Constructor<?> inherited, List<Callback> callbacks, MethodHandle creation) {

  /**
   * A method that the subject may call.
   *
   * @param mandatory whether it is abstract
   * @param writable false if Loo, having one integer type, can't tell it from an earlier overload
   */
  public record Callback(
      String name, List<JavaType> params, JavaType result, boolean mandatory, boolean writable) {
    /** Whether a client's method with this signature is the one. */
    public boolean isDeclaredBy(Signature signature, TypeNames names) {
      boolean same =
          writable && name.equals(signature.name()) && params.size() == signature.params().size();
      for (int i = 0; same && i < params.size(); i++) {
        Position at = signature.at();
        same =
            names
                .javaType(signature.params().get(i).type(), at)
                .equals(names.javaType(names.looType(params.get(i).raw()), at));
      }
      return same;
    }
  }

  static Optional<Role> of(Class<?> supertype, Sandbox sandbox, TypeNames names) {
    Optional<Constructor<?>> constructor =
        Arrays.stream(
                (supertype.isInterface() ? Object.class : supertype).getDeclaredConstructors())
            .filter(
                each -> isInherited(each.getModifiers()) && allAccessible(each.getParameterTypes()))
            .min(Members.ORDER);
    if (!isOpen(supertype) || constructor.isEmpty()) {
      return Optional.empty();
    }
    HostileClass hostile = new HostileClass(supertype, constructor.get());
    List<Callback> callbacks = new ArrayList<>();
    Set<List<Object>> looSignatures = new HashSet<>();
    for (List<Method> group : groups(supertype)) {
      Method method = group.get(0);
      Callback callback = callback(supertype, group, names, looSignatures);
      boolean possible =
          isInherited(method.getModifiers())
              && TypeNames.isAccessible(callback.result().raw())
              && callback.params().stream().allMatch(param -> TypeNames.isAccessible(param.raw()));
      if (callback.mandatory() && !possible) {
        return Optional.empty();
      } else if (possible && (callback.mandatory() || isWorthOverriding(method))) {
        Set<List<Object>> descriptors = new HashSet<>();
        group.stream()
            .filter(
                each ->
                    descriptors.add(
                        List.of(each.getReturnType(), List.of(each.getParameterTypes()))))
            .forEach(each -> hostile.override(each, callbacks.size()));
        callbacks.add(callback);
      }
    }
    try {
      MethodHandle creation =
          Sandbox.spread(
              MethodHandles.lookup()
                  .unreflectConstructor(hostile.defineIn(sandbox).getConstructor()));
      return sandbox.guard().call(creation, new Object[0], 0) == Outcome.DONE
          ? Optional.of(new Role(supertype, constructor.get(), List.copyOf(callbacks), creation))
          : Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean isOpen(Class<?> type) {
    Class<?> base = type.isInterface() ? Object.class : type;
    while (!ClassPath.isJdk(base)) {
      base = base.getSuperclass();
    }
    boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    return Modifier.isAbstract(type.getModifiers())
        && TypeNames.isAccessible(type)
        && !(type.isSealed() || type.isAnnotation() || inner)
        && JdkApi.EXTENSIBLE.contains(base.getName());
  }

  /** The methods that one declaration in Java would override, the one that is inherited first. */
  private static List<List<Method>> groups(Class<?> supertype) {
    List<Class<?>> lineage = new ArrayList<>(Members.lineage(supertype));
    // A class's method wins over an interface's, and so do those of Object.
    lineage.sort(Comparator.comparing(Class::isInterface));
    Map<List<Object>, List<Method>> groups = new LinkedHashMap<>();
    JavaType context = JavaType.of(supertype);
    for (Class<?> type : lineage) {
      for (Method method :
          Arrays.stream(type.getDeclaredMethods()).sorted(Members.ORDER).toList()) {
        int hiding =
            Modifier.STATIC | Modifier.PRIVATE | (type == Object.class ? Modifier.PROTECTED : 0);
        if (!method.isSynthetic() && (method.getModifiers() & hiding) == 0) {
          List<Class<?>> params =
              Arrays.stream(method.getGenericParameterTypes())
                  .<Class<?>>map(param -> context.resolve(param).raw())
                  .toList();
          groups
              .computeIfAbsent(List.of(method.getName(), params), key -> new ArrayList<>())
              .add(method);
        }
      }
    }
    List<List<Method>> all = new ArrayList<>();
    for (List<Method> group : groups.values()) {
      // A bridge already leads from the other descriptors to a method that has a body.
      all.add(Modifier.isAbstract(group.get(0).getModifiers()) ? group : group.subList(0, 1));
    }
    return all;
  }

  private static Callback callback(
      Class<?> supertype, List<Method> group, TypeNames names, Set<List<Object>> taken) {
    Method method = group.get(0);
    JavaType context = JavaType.of(supertype);
    // A generic supertype is implemented raw, which erases all of its members.
    boolean raw = supertype.getTypeParameters().length > 0;
    List<JavaType> params =
        Arrays.stream(raw ? method.getParameterTypes() : method.getGenericParameterTypes())
            .map(context::resolve)
            .toList();
    JavaType result =
        group.stream()
            .map(each -> context.resolve(raw ? each.getReturnType() : each.getGenericReturnType()))
            .max(Comparator.comparingInt(type -> Members.depth(type.raw())))
            .orElseThrow();
    boolean writable =
        taken.add(
            List.of(
                method.getName(),
                params.stream().map(param -> names.looType(param.raw())).toList()));
    return new Callback(
        method.getName(), params, result, Modifier.isAbstract(method.getModifiers()), writable);
  }

  /** Of the JDK's own code, only a stream's is replaced, where it is handed an array. */
  private static boolean isWorthOverriding(Method method) {
    Class<?> owner = method.getDeclaringClass();
    boolean streamsArray =
        owner.getPackageName().equals("java.io")
            && Arrays.stream(method.getParameterTypes()).anyMatch(Class::isArray);
    return !Modifier.isFinal(method.getModifiers())
        && !Set.of("equals", "hashCode", "toString", "finalize").contains(method.getName())
        && (!ClassPath.isJdk(owner) || streamsArray);
  }

  private static boolean isInherited(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean allAccessible(Class<?>[] types) {
    return Arrays.stream(types).allMatch(TypeNames::isAccessible);
  }
}
