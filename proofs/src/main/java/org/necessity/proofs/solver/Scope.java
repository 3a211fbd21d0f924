package org.necessity.proofs.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;

/** The free variables of a judgment. Their order does not matter. */
public record Scope(Map<String, Variable> variables) {
  public static final Scope EMPTY = new Scope(Map.of());

  public Scope {
    variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
  }

  public static Scope of(List<Param> params, Set<String> later) {
    Map<String, Variable> variables = new LinkedHashMap<>();
    for (Param param : params) {
      variables.put(
          param.name(), new Variable(param.type(), param.orNull(), later.contains(param.name())));
    }
    return new Scope(variables);
  }

  public @Nullable Variable get(String name) {
    return variables.get(name);
  }

  public Scope with(String name, Variable variable) {
    Map<String, Variable> more = new LinkedHashMap<>(variables);
    if (more.put(name, variable) != null) {
      throw new IllegalArgumentException(name + " is not fresh");
    }
    return new Scope(more);
  }

  public Scope without(String name) {
    Map<String, Variable> fewer = new LinkedHashMap<>(variables);
    fewer.remove(name);
    return new Scope(fewer);
  }

  /** The name, with as many primes as make it new. */
  public String fresh(String name) {
    return variables.containsKey(name) ? fresh(name + "'") : name;
  }

  public List<Param> params() {
    return variables.entrySet().stream().map(v -> v.getValue().named(v.getKey())).toList();
  }

  public Map<String, Type> types() {
    Map<String, Type> types = new LinkedHashMap<>();
    variables.forEach((name, variable) -> types.put(name, variable.type()));
    return types;
  }
}
