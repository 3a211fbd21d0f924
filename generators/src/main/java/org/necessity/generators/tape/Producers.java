package org.necessity.generators.tape;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.LongList;
import org.necessity.bytecode.subject.Shape;

/**
 * For each kind, the moves known to give an object of it. A result may belong to more kinds than
 * its declared one, so this also learns from what operations return.
 */
final class Producers {
  private final LongList[] byKind;
  private final @Nullable Shape[] lastReturned;

  Producers(Catalog catalog) {
    byKind = new LongList[catalog.kinds().size()];
    for (int kind = 0; kind < byKind.length; kind++) {
      byKind[kind] = new LongList();
    }
    lastReturned = new Shape[catalog.operations().size()];
    for (int operation = 0; operation < lastReturned.length; operation++) {
      int result = catalog.operations().get(operation).result();
      if (result > Kind.BOOL) {
        byKind[result].add(operation);
      }
    }
    byKind[Kind.OBJECT].add(external(-1));
    for (int attacker = 0; attacker < catalog.attackers().size(); attacker++) {
      for (int kind : catalog.attackers().get(attacker).shape().kinds) {
        byKind[kind].add(external(attacker));
      }
    }
  }

  /** The negative code for making an attacker (-1 for a plain object), and the reverse. */
  static int external(int attackerOrCode) {
    return -2 - attackerOrCode;
  }

  /** Operations, and the codes of external objects. */
  LongList of(int kind) {
    return byKind[kind];
  }

  void learn(int operation, Shape returned) {
    if (lastReturned[operation] != returned) {
      lastReturned[operation] = returned;
      for (int kind : returned.kinds) {
        if (kind != Kind.OBJECT && !returned.external) {
          byKind[kind].add(operation);
        }
      }
    }
  }
}
