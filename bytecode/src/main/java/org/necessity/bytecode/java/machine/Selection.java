package org.necessity.bytecode.java.machine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.JavaType;
import org.necessity.bytecode.java.api.Role;
import org.necessity.bytecode.java.api.TypeNames;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.load.ClassPath;

/**
 * Which of all that a client may do is worth searching: the imported classes' members, the JDK's on
 * what those can hand out, and ways to make what they ask for.
 */
final class Selection {
  /** The most elements that an array, or a list of arguments, is written with. */
  private static final int LONGEST = 3;

  final Set<Action> actions = new LinkedHashSet<>();
  final Map<Class<?>, Role> roles = new LinkedHashMap<>();

  final Narrowings narrowings;

  private final Api api;
  private final Set<Class<?>> received = new HashSet<>();
  private final Set<Class<?>> wanted = new HashSet<>();

  /** Whether what is selected now is only for objects that the subject may never hand out. */
  private boolean speculating;

  private boolean receivesAnything;

  Selection(Api api) {
    this.api = api;
    narrowings = new Narrowings(api);
    List<Action> imported =
        api.imported().stream()
            .flatMap(type -> api.declaredBy(type).stream())
            .filter(this::isWorthTrying)
            .map(api::original)
            .toList();
    actions.addAll(imported);
    for (Action action : imported) {
      action.result().classes().forEach(type -> receive(type, true));
      action.params().forEach(this::wantForSubject);
    }
    // Building arguments for all that an Object might be would drown the subject's own operations.
    speculating = true;
    if (receivesAnything) {
      receive(Object.class, true);
    }
    if (actions.stream().anyMatch(action -> action.owner() == Map.class)) {
      narrowings.addLookUp();
    }
    actions.addAll(narrowings.originals.keySet());
  }

  private boolean isWorthTrying(Action action) {
    boolean ofEnum = action.owner().isEnum() && !action.hasReceiver();
    if (Api.isEnumConstant(action)) {
      return api.on(action.owner()).stream().anyMatch(method -> !method.isJdk());
    } else if (action.form() == Action.Form.GET) {
      return !Values.isValueType(action.result().raw());
    }
    return action.spread() < LONGEST
        && !(ofEnum && Set.of("values", "valueOf").contains(action.name()))
        && (action.hasReceiver() || !action.name().equals("main"));
  }

  /**
   * The client may come to hold an object of a type.
   *
   * @param orSubtype whether the object's class may be one that has more to offer
   */
  private void receive(Class<?> type, boolean orSubtype) {
    if (type == Object.class && !speculating) {
      receivesAnything = true;
      return;
    }
    if (Values.isValueType(type) || type == void.class || (orSubtype && !received.add(type))) {
      return;
    }
    List<Class<?>> known = new ArrayList<>(Api.jdkTypes());
    known.addAll(
        List.of(
            Object[].class,
            byte[].class,
            char[].class,
            int[].class,
            long[].class,
            double[].class,
            type));
    for (Class<?> each : known) {
      if (each.isAssignableFrom(type) || (orSubtype && type.isAssignableFrom(each))) {
        api.searchedOf(each).stream().filter(Action::hasReceiver).forEach(this::addJdk);
      }
    }
  }

  private void addJdk(Action action) {
    if (action.form() != Action.Form.GET || !action.hasReceiver()) {
      if (actions.add(api.original(action))) {
        // What comes out of a container went into it, or was named in the container's own type.
        Class<?> result = action.result().raw();
        if (result != Object.class) {
          receive(result, action.hasReceiver() && !result.isArray());
        }
        action.params().forEach(param -> want(param.raw()));
      }
    }
  }

  private void wantForSubject(JavaType param) {
    param.classes().forEach(this::want);
    param.classes().forEach(this::impersonate);
    narrowings.addFillers(param);
  }

  private void want(Class<?> type) {
    if (type.isPrimitive() || !TypeNames.isAccessible(type) || !wanted.add(type)) {
      return;
    }
    if (type.isArray() && !speculating) {
      IntStream.rangeClosed(0, LONGEST).forEach(length -> addJdk(Action.newArray(type, length)));
    }
    if (!speculating) {
      builders(type).forEach(this::addJdk);
    }
    if (type.isAnnotationPresent(FunctionalInterface.class)) {
      impersonate(type);
    }
  }

  /** The JDK's ways to make the first class in its list that will do, or a supertype of it. */
  private List<Action> builders(Class<?> type) {
    if (type.isAssignableFrom(String.class) && type != CharSequence.class) {
      return List.of();
    }
    List<Action> fitting =
        Api.jdkTypes().stream()
            .flatMap(owner -> api.searchedOf(owner).stream())
            .filter(
                action ->
                    !action.hasReceiver() && action.spread() < LONGEST && action.spread() != 0)
            .filter(action -> type.isAssignableFrom(action.result().raw()))
            .toList();
    return fitting.stream()
        .filter(action -> action.result().raw().isAssignableFrom(fitting.get(0).result().raw()))
        .toList();
  }

  private void impersonate(Class<?> type) {
    if (type.isPrimitive() || type.isArray() || roles.containsKey(type)) {
      return;
    }
    Role role = api.role(type).orElse(null);
    if (role != null) {
      roles.put(type, role);
      for (Role.Callback callback : role.callbacks()) {
        callback.params().stream()
            .flatMap(JavaType::classes)
            .filter(given -> given != Object.class || !ClassPath.isJdk(type))
            .forEach(given -> receive(given, true));
        wantForSubject(callback.result());
      }
    }
  }
}
