package org.necessity.generators.trees;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.runtime.syntax.Signature;

/**
 * The members of a client's class, before they have bodies. Types are those of a {@link Lexicon}.
 *
 * @param attacker what the subject may call it as; null if it never calls out
 * @param fields the first is the counter of callbacks
 */
record Outline(
    int type,
    Catalog.@Nullable Attacker attacker,
    List<Outline.Variable> fields,
    Outline.@Nullable Member constructor,
    List<Outline.Member> helpers,
    List<Outline.Member> callbacks) {

  record Variable(String name, int type) {}

  record Member(String name, List<Variable> params, int result) {}

  /** A class that may refer to the earlier ones. */
  static Outline draw(Draws draws, Lexicon lexicon, List<Outline> earlier) {
    List<Integer> types = new ArrayList<>();
    for (int i = draws.few(2); i >= 0; i--) {
      types.add(draws.among(lexicon.carried()));
    }
    if (!earlier.isEmpty() && draws.oneIn(2)) {
      types.add(draws.among(earlier).type());
    }
    Catalog catalog = lexicon.catalog();
    Catalog.Attacker attacker =
        catalog.attackers().isEmpty() ? null : draws.among(catalog.attackers());
    List<Member> callbacks = new ArrayList<>();
    List<Integer> stored = new ArrayList<>(List.of(Kind.INT));
    stored.addAll(types);
    for (int index : attacker == null ? List.<Integer>of() : attacker.callbacks()) {
      Operation callback = catalog.callbacks().get(index);
      if (callbacks.size() < 4 && !draws.oneIn(8)) {
        callbacks.add(
            new Member(callback.name(), named("p", callback.params()), callback.result()));
        callback.params().stream().filter(kind -> draws.oneIn(2)).forEach(stored::add);
      }
    }
    int type = lexicon.own(earlier.size());
    List<Member> helpers = new ArrayList<>();
    for (int i = draws.few(2); i >= 0; i--) {
      String name = lexicon.unused("act" + (earlier.size() + 1) + (char) ('a' + helpers.size()));
      int result = draws.oneIn(3) ? draws.among(stored) : Kind.NONE;
      helpers.add(new Member(name, some(draws, types), result));
    }
    Member constructor =
        draws.oneIn(2) ? new Member(Signature.CONSTRUCTOR, some(draws, types), Kind.NONE) : null;
    return new Outline(type, attacker, named("f", stored), constructor, helpers, callbacks);
  }

  private static List<Variable> some(Draws draws, List<Integer> types) {
    return named("p", types.stream().filter(type -> !draws.oneIn(4)).toList());
  }

  private static List<Variable> named(String stem, List<Integer> types) {
    List<Variable> variables = new ArrayList<>();
    for (int type : types) {
      variables.add(new Variable(stem + (variables.size() + 1), type));
    }
    return variables;
  }

  Variable counter() {
    return fields.get(0);
  }

  /** The fields other than the counter. */
  List<Variable> stores() {
    return fields.subList(1, fields.size());
  }

  /** Whether an object of the class is of one of the catalog's kinds. */
  boolean isA(int kind) {
    return attacker != null && ArrayUtils.contains(attacker.shape().kinds, kind);
  }
}
