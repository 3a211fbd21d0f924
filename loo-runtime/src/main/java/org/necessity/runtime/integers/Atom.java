package org.necessity.runtime.integers;

import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.integers.Choice.Origin;
import org.necessity.runtime.integers.Choice.When;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Trees;

/**
 * An integer that linear arithmetic can't look into.
 *
 * @param when the state that it is read in; null for a variable, which is the same in all
 */
record Atom(@Nullable When when, Origin origin) {
  static Atom variable(String name) {
    return new Atom(null, new Choice.Term(new Expr.Var(Position.NONE, name)));
  }

  Set<String> variables() {
    if (origin instanceof Choice.Term term) {
      return Trees.freeVariables(term.value());
    }
    return origin instanceof Choice.Keys keys ? Trees.freeVariables(keys.map()) : Set.of();
  }

  boolean mentionsAny(Set<String> names) {
    return !Collections.disjoint(variables(), names);
  }
}
