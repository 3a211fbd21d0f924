package org.necessity.bytecode.java.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.JavaType;
import org.necessity.bytecode.java.api.Members;
import org.necessity.bytecode.java.api.Role;
import org.necessity.bytecode.java.api.TypeNames;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.spec.CompiledSpec;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Shape;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Numbers the kinds, operations and callbacks of one sandbox. All sandboxes number them alike. */
public final class Inventory {
  /** The greatest index or size that the search passes to the JDK, which burns no fuel. */
  static final int LARGEST_INDEX = 256;

  private static final int MOST_CONSTANTS = 256;

  final Api api;
  final List<CompiledSpec> specs;
  final List<Action> actions;
  final List<Role> roles;

  /** By kind, the class of its values. */
  final List<Class<?>> classes =
      new ArrayList<>(List.of(Object.class, long.class, boolean.class, int.class));

  /** By role, the catalog's index of its first callback. */
  final int[] firstCallback;

  private final Map<Action, Action> originals;
  private final int indexKind = classes.size() - 1;
  private final Map<Action, Integer> numbers = new HashMap<>();

  public Inventory(Api api, List<CompiledSpec> specs) {
    this.api = api;
    this.specs = specs;
    Selection selection = api.sandbox().linking(Position.NONE, () -> new Selection(api));
    actions = List.copyOf(selection.actions);
    roles = List.copyOf(selection.roles.values());
    originals = selection.narrowings.originals;
    classes.add(int.class);
    for (Action action : actions) {
      numbers.put(action, numbers.size());
      Stream.concat(
              Stream.of(JavaType.of(action.owner()), action.result()), action.params().stream())
          .forEach(type -> enter(type.raw()));
    }
    firstCallback = new int[roles.size() + 1];
    for (int i = 0; i < roles.size(); i++) {
      enter(roles.get(i).supertype());
      for (Role.Callback callback : roles.get(i).callbacks()) {
        enter(callback.result().raw());
        callback.params().forEach(param -> enter(param.raw()));
      }
      firstCallback[i + 1] = firstCallback[i] + roles.get(i).callbacks().size();
    }
    specs.forEach(spec -> spec.ranged().forEach(this::enter));
  }

  private void enter(Class<?> type) {
    if (type != void.class && !classes.contains(type)) {
      classes.add(type);
    }
  }

  int kindOf(Class<?> type) {
    return type == void.class ? Kind.NONE : classes.lastIndexOf(type);
  }

  public boolean extendsKind(int kind, int other) {
    return classes.get(other).isAssignableFrom(classes.get(kind));
  }

  /** The shape of the subject's objects of a run-time class. */
  Shape shapeOf(Class<?> type) {
    int[] operations =
        Stream.concat(
                api.on(type).stream().map(api::original),
                originals.keySet().stream()
                    .filter(copy -> copy.hasReceiver() && copy.owner().isAssignableFrom(type)))
            .filter(numbers::containsKey)
            .mapToInt(numbers::get)
            .toArray();
    return new Shape(kindsOf(type), operations, false);
  }

  /** The shape of a client's objects that have a supertype. */
  Shape externalShape(Class<?> supertype) {
    return new Shape(kindsOf(supertype), new int[0], true);
  }

  private int[] kindsOf(Class<?> type) {
    return IntStream.range(0, classes.size())
        .filter(kind -> classes.get(kind).isAssignableFrom(type))
        .boxed()
        .sorted(Comparator.comparingInt(kind -> -Members.depth(classes.get(kind))))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The catalog, which keeps no hold on this sandbox's state and may be shared. */
  public Catalog catalog(Set<Object> constants) {
    // An overload that is never searched competes all the same.
    Notations notations =
        new Notations(
            api.names(),
            actions.stream()
                .map(this::written)
                .flatMap(
                    action ->
                        Stream.concat(Stream.of(action), api.declaredBy(action.owner()).stream()))
                .distinct()
                .toList());
    List<Operation> callbacks = new ArrayList<>();
    List<Catalog.Attacker> attackers = new ArrayList<>();
    for (Role role : roles) {
      String name = api.names().nameOf(role.supertype());
      int first = callbacks.size();
      role.callbacks().forEach(callback -> callbacks.add(callback(role, callback)));
      attackers.add(
          new Catalog.Attacker(
              externalShape(role.supertype()),
              name,
              IntStream.range(first, callbacks.size()).boxed().toList()));
    }
    return new Catalog(
        IntStream.range(0, classes.size()).mapToObj(this::kind).toList(),
        actions.stream().map(action -> operation(action, notations.of(written(action)))).toList(),
        List.copyOf(callbacks),
        List.copyOf(attackers),
        integers(constants),
        false);
  }

  private Action written(Action action) {
    return originals.getOrDefault(action, action);
  }

  private Kind kind(int index) {
    Class<?> type = classes.get(index);
    Type written = api.names().looType(TypeNames.nearestAccessible(type));
    if (index < Kind.BUILT_IN.size()) {
      return Kind.BUILT_IN.get(index);
    } else if (index == indexKind) {
      return new Kind(Kind.Sort.INTEGER, written, 0, LARGEST_INDEX);
    } else if (!type.isPrimitive()) {
      return Kind.reference(written);
    } else if (Values.isFloating(type)) {
      return new Kind(Kind.Sort.LITERAL, written, 0, 0);
    }
    long max =
        type == int.class
            ? Integer.MAX_VALUE
            : type == char.class
                ? Character.MAX_VALUE
                : type == short.class ? Short.MAX_VALUE : Byte.MAX_VALUE;
    return new Kind(Kind.Sort.INTEGER, written, type == char.class ? 0 : -max - 1, max);
  }

  private Operation operation(Action action, Operation.Notation notation) {
    String owner = api.names().nameOf(action.owner());
    List<Integer> params = new ArrayList<>();
    for (int i = 0; i < action.params().size(); i++) {
      params.add(isIndex(action, i) ? indexKind : kindOf(action.param(i)));
    }
    String label =
        switch (action.form()) {
          case NEW -> "new " + owner;
          case CALL, GET -> owner + "." + action.name();
          case SET -> owner + "." + action.name() + " :=";
          case LOAD -> owner + " element";
          case STORE -> owner + " element :=";
        };
    Class<?> result = action.result().raw();
    return new Operation(
        label,
        action.form() == Action.Form.NEW ? owner : action.name(),
        action.hasReceiver() ? kindOf(action.owner()) : Kind.NONE,
        List.copyOf(params),
        result.isPrimitive() && Values.isFloating(result) ? Kind.NONE : kindOf(result),
        notation);
  }

  private static boolean isIndex(Action action, int param) {
    if (action.param(param) != int.class
        || !action.isJdk()
        || action.owner() == AtomicInteger.class) {
      return false;
    }
    return action.owner() != int[].class || (action.form() != Action.Form.NEW && param == 0);
  }

  private Operation callback(Role role, Role.Callback callback) {
    return new Operation(
        api.names().nameOf(role.supertype()) + "." + callback.name(),
        callback.name(),
        kindOf(role.supertype()),
        callback.params().stream().map(param -> kindOf(param.raw())).toList(),
        kindOf(callback.result().raw()),
        Operation.plain(callback.name()));
  }

  private List<Long> integers(Set<Object> constants) {
    return Stream.concat(literalsOfSpecs().stream(), constants.stream())
        .filter(Values::isInteger)
        .map(Values::toLong)
        .distinct()
        .limit(MOST_CONSTANTS)
        .toList();
  }

  List<Object> literalsOfSpecs() {
    List<Object> literals = new ArrayList<>();
    Deque<Expr> open = new ArrayDeque<>();
    specs.forEach(spec -> open.addAll(spec.spec().claim().assertions()));
    while (!open.isEmpty()) {
      Expr expr = open.poll();
      Values.ofLiteral(expr).ifPresent(literals::add);
      open.addAll(Trees.children(expr));
    }
    return literals;
  }
}
