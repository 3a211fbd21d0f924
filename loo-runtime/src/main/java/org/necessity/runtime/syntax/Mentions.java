package org.necessity.runtime.syntax;

/** Which forms of assertion a spec uses, itself or through ghosts. */
public final class Mentions {
  private Mentions() {}

  public static boolean any(LooModule module, Spec spec, Class<? extends Expr> form) {
    Claim claim = spec.claim();
    return within(claim.from(), form)
        || within(claim.to(), form)
        || within(claim.necessary(), form)
        || module.classes().stream()
            .flatMap(type -> type.ghosts().stream())
            .anyMatch(ghost -> within(ghost.body(), form));
  }

  public static boolean within(Expr expr, Class<? extends Expr> form) {
    return form.isInstance(expr)
        || Trees.children(expr).stream().anyMatch(child -> within(child, form));
  }
}
