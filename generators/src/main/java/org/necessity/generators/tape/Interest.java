package org.necessity.generators.tape;

import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Mentions;

/** How much a subject's specs can tell of who holds what. Moves that they can't see are wasted. */
public enum Interest {
  /** Nothing: the client may as well keep all that it gets. */
  NONE,
  /** Whether any external object holds an object. */
  HIDING,
  /** Which external object holds it. */
  HOLDERS;

  public static Interest of(LooModule module) {
    if (module.specs().stream().anyMatch(spec -> Mentions.any(module, spec, Expr.Access.class))) {
      return HOLDERS;
    }
    return module.specs().stream().anyMatch(spec -> Mentions.any(module, spec, Expr.Inside.class))
        ? HIDING
        : NONE;
  }
}
