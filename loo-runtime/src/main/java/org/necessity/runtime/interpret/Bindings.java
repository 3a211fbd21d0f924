package org.necessity.runtime.interpret;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Type;

/** The variables of an assertion and their values. Each binding extends those before it. */
public final class Bindings {
  public static final Bindings NONE = new Bindings("", Type.Basic.VOID, Null.NULL, null);

  private final String name;
  private final Type type;
  private final Object value;
  private final @Nullable Bindings outer;

  private Bindings(String name, Type type, Object value, @Nullable Bindings outer) {
    this.name = name;
    this.type = type;
    this.value = value;
    this.outer = outer;
  }

  public Bindings with(String variable, Type declared, Object bound) {
    return new Bindings(variable, declared, bound, this);
  }

  public Object get(String variable) {
    for (Bindings each = this; each != null; each = each.outer) {
      if (each.name.equals(variable)) {
        return each.value;
      }
    }
    throw new IllegalArgumentException("no variable " + variable);
  }

  Map<String, Type> scope() {
    Map<String, Type> scope = new HashMap<>();
    for (Bindings each = this; each.outer != null; each = each.outer) {
      scope.putIfAbsent(each.name, each.type);
    }
    return scope;
  }
}
