package org.necessity.bytecode.java.machine;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.JavaType;
import org.necessity.bytecode.java.api.TypeNames;
import org.necessity.bytecode.java.load.ClassPath;

/**
 * Copies of the JDK's actions with narrower parameters. A client writes them like the originals,
 * but the search draws better arguments for them: dates for a {@code List<Date>}, and for {@code
 * get} a key that some map has.
 */
final class Narrowings {
  /** Stands as the class of the literals that have been seen as keys. */
  static final class Key {
    private Key() {}
  }

  /** From each copy to its original. */
  final Map<Action, Action> originals = new LinkedHashMap<>();

  private final Api api;

  Narrowings(Api api) {
    this.api = api;
  }

  void addLookUp() {
    add(Map.class, "get", List.of(JavaType.of(Key.class)));
  }

  /** Adds ways to make and to fill a container that the subject asks for, and those inside it. */
  void addFillers(JavaType wanted) {
    Class<?> raw = wanted.raw();
    List<JavaType> contents = wanted.arguments();
    contents.forEach(this::addFillers);
    if (!ClassPath.isJdk(raw)
        || contents.stream().allMatch(type -> type.raw() == Object.class)
        || !contents.stream().allMatch(type -> TypeNames.isAccessible(type.raw()))) {
      return;
    }
    if (raw.isAssignableFrom(List.class)) {
      add(Arrays.class, "asList", contents);
      add(Arrays.class, "asList", List.of(contents.get(0), contents.get(0)));
    } else if (raw == Set.class || raw == Map.class || raw == Optional.class) {
      add(raw, "of", contents);
    }
    if (Collection.class.isAssignableFrom(raw)) {
      add(Collection.class, "add", contents);
    } else if (Map.class.isAssignableFrom(raw)) {
      add(Map.class, "put", contents);
    }
  }

  private void add(Class<?> owner, String name, List<JavaType> params) {
    api.declaredBy(owner).stream()
        .filter(action -> action.matches(Action.Form.CALL, name, params.size()))
        .filter(action -> action.params().stream().allMatch(param -> param.raw() == Object.class))
        .forEach(
            action ->
                originals.put(
                    new Action(
                        action.form(),
                        owner,
                        name,
                        params,
                        action.result(),
                        action.member(),
                        action.spread()),
                    action));
  }
}
