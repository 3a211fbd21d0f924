package org.necessity.bytecode.java.api;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.necessity.bytecode.java.load.ClassPath;
import org.necessity.bytecode.java.load.Guard;
import org.necessity.bytecode.java.load.InstrumentedClasses;
import org.necessity.bytecode.java.load.Sandbox;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;

/**
 * The imported classes in one sandbox, initialised, and all that a client may do there. It comes
 * out the same in every sandbox, and is for one thread at a time.
 */
public final class Api {
  private final Sandbox sandbox;
  private final Imports imports;
  private final TypeNames names;
  private final List<Class<?>> imported = new ArrayList<>();
  private final Map<Class<?>, List<Action>> declared = new HashMap<>();
  private final Map<Class<?>, List<Action>> onInstances = new HashMap<>();
  private final Map<Class<?>, Optional<Role>> roles = new HashMap<>();
  private final Map<Action, MethodHandle> handles = new HashMap<>();

  public Api(Imports imports, InstrumentedClasses classes) {
    this.imports = imports;
    sandbox = new Sandbox(classes, imports.classes().values().iterator().next());
    names = new TypeNames(imports, sandbox);
    imports
        .classes()
        .forEach(
            (name, at) -> {
              Class<?> type =
                  sandbox
                      .find(name, at)
                      .orElseThrow(
                          () ->
                              new BadInputException(
                                  at,
                                  "the class " + name + " can't be loaded",
                                  "it may clash with a class of the JDK, or have been deleted"));
              sandbox.initialise(type, at);
              imported.add(type);
            });
  }

  public Sandbox sandbox() {
    return sandbox;
  }

  public Guard guard() {
    return sandbox.guard();
  }

  public TypeNames names() {
    return names;
  }

  public List<Class<?>> imported() {
    return Collections.unmodifiableList(imported);
  }

  /** What the search tries of a type of the JDK, or of an array. */
  public List<Action> searchedOf(Class<?> type) {
    return type.isArray() ? declaredBy(type) : JdkApi.SEARCHED.getOrDefault(type, List.of());
  }

  /** The types of the JDK of which a client may use something. */
  public static Set<Class<?>> jdkTypes() {
    return JdkApi.ACTIONS.keySet();
  }

  /**
   * What a client may do through a type, static or not; nothing if it is not imported or listed.
   */
  public List<Action> declaredBy(Class<?> type) {
    return declared.computeIfAbsent(type, key -> sandbox.linking(importOf(key), () -> read(key)));
  }

  private List<Action> read(Class<?> type) {
    if (!TypeNames.isAccessible(type)) {
      return List.of();
    } else if (type.isArray()) {
      return Action.ofArray(type);
    } else if (imports.contains(type.getName())) {
      return Members.ofImported(type);
    } else if (type.isEnum()) {
      return Members.actions(type, List.of(), List.of(type.getFields())).stream()
          .filter(Api::isEnumConstant)
          .toList();
    }
    return JdkApi.ACTIONS.getOrDefault(type, List.of());
  }

  public static boolean isEnumConstant(Action action) {
    return action.member() instanceof java.lang.reflect.Field field && field.isEnumConstant();
  }

  /** Where the import of a class stands, for errors about it. */
  public Position importOf(Class<?> type) {
    return imports.classes().getOrDefault(type.getName(), Position.NONE);
  }

  /** What a client may do with an object of a run-time class, having cast it as it needs. */
  public List<Action> on(Class<?> type) {
    return onInstances.computeIfAbsent(type, this::inherited);
  }

  private List<Action> inherited(Class<?> type) {
    if (ClassPath.isJdk(type) && Values.isValueType(type)) {
      return List.of();
    }
    boolean references = Object[].class.isAssignableFrom(type);
    Set<List<Object>> seen = new HashSet<>();
    return (references ? List.of(type, Object[].class) : Members.lineage(type))
        .stream()
            .flatMap(each -> declaredBy(each).stream())
            .filter(action -> action.hasReceiver() && seen.add(action.signature()))
            .toList();
  }

  /** The same action as the class that declares its member offers it, if that class does. */
  public Action original(Action action) {
    java.lang.reflect.Member member = action.member();
    return member == null
        ? action
        : declaredBy(member.getDeclaringClass()).stream()
            .filter(each -> each.signature().equals(action.signature()))
            .findFirst()
            .orElse(action);
  }

  /** The part that a client's class plays by implementing a type; empty if it can't. */
  public Optional<Role> role(Class<?> supertype) {
    return roles.computeIfAbsent(
        supertype, key -> sandbox.linking(importOf(key), () -> Role.of(key, sandbox, names)));
  }

  /** The action as {@link Guard#call} takes it. */
  public MethodHandle handle(Action action) {
    return handles.computeIfAbsent(action, Action::link);
  }
}
