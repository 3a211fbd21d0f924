package org.necessity.bytecode.java.spec;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Snapshot;
import org.necessity.bytecode.java.heap.Survey;
import org.necessity.bytecode.java.load.ClassPath;
import org.necessity.bytecode.java.load.Parts;
import org.necessity.bytecode.java.load.Unobservable;

/**
 * Finds what the variables of some specs range over, beyond what the client was handed: the objects
 * that can be reached from those or from a static field, and the values that parameters are
 * compared with.
 */
public final class Scout {
  private final Api api;
  private final Snapshot state;
  private final Consumer<Object> adopt;
  private final Class<?>[] ranged;
  private final Class<?>[] sought;
  private final Map<CompiledSpec, Env> pinning = new LinkedHashMap<>();

  /** {@code adopt} adds an object to the state's census unless it is there. */
  public Scout(Api api, List<CompiledSpec> specs, Snapshot state, Consumer<Object> adopt) {
    this.api = api;
    this.state = state;
    this.adopt = adopt;
    ranged =
        specs.stream().flatMap(spec -> spec.ranged().stream()).distinct().toArray(Class<?>[]::new);
    sought = specs.stream().flatMap(CompiledSpec::sought).distinct().toArray(Class<?>[]::new);
    specs.stream()
        .filter(spec -> !spec.pins().isEmpty())
        .forEach(spec -> pinning.put(spec, spec.newEnv(state)));
  }

  /**
   * Whether a variable ranges over such an object. Only a variable of its own type takes a value.
   */
  public boolean wants(@Nullable Object object) {
    return isAmong(object, ranged);
  }

  private static boolean isAmong(@Nullable Object object, Class<?>[] types) {
    for (Class<?> type : types) {
      if (type.isInstance(object) && (Values.isValueType(type) || !Values.isValue(object))) {
        return true;
      }
    }
    return false;
  }

  /** Whether every object of interest is made by a constructor that counts its calls. */
  public boolean seesBirths() {
    return Arrays.stream(sought)
        .noneMatch(type -> type.isInterface() || type.isArray() || ClassPath.isJdk(type));
  }

  public void survey() {
    for (Class<?> type : ranged) {
      if (type.isEnum()) {
        Parts.constants(type).forEach(adopt);
      }
    }
    if (sought.length == 0) {
      return;
    }
    Survey survey =
        new Survey(api.guard(), (object, holder, field, index) -> meet(object, field == null));
    for (int i = 0; i < state.objects().size(); i++) {
      survey.from(state.objects().get(i));
    }
    survey.walk().fromStatics(api.imported()).walk();
  }

  private void meet(Object object, boolean element) {
    // A map's view may make its entries anew each time that it is read.
    if (isAmong(object, sought)
        && !(element && object instanceof Map.Entry && ClassPath.isJdk(object.getClass()))) {
      adopt.accept(object);
    }
  }

  /** Adopts the present values of the terms that a string or a fraction is compared with. */
  public void pin() {
    if (!pinning.isEmpty()) {
      pinning.forEach((spec, env) -> spec.pins().forEach(pin -> read(pin, env)));
    }
  }

  private void read(CompiledSpec.Pin pin, Env env) {
    try {
      Range.any(
          pin.over(),
          env,
          () -> {
            Object value = pin.term().value(env);
            Object widened = value instanceof Float number ? (Object) number.doubleValue() : value;
            if (widened != null
                && Values.isValue(widened)
                && pin.variable().type().raw().isInstance(widened)) {
              adopt.accept(widened);
            }
            return false;
          });
    } catch (Unobservable e) {
      // Values that can't be read are not tried.
    }
  }
}
