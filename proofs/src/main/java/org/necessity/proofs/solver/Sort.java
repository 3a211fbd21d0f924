package org.necessity.proofs.solver;

import org.necessity.runtime.syntax.Type;

/** The solver's kinds of value. */
enum Sort {
  REF,
  INT,
  BOOL;

  static Sort of(Type type) {
    return type == Type.INT ? INT : type == Type.BOOL ? BOOL : REF;
  }
}
