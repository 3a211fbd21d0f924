package org.necessity.runtime.syntax;

import java.util.List;
import org.necessity.runtime.source.Position;

/**
 * What a spec says. {@code always A} is held as {@code from true to !A onlyIf false}, which means
 * the same, so that all four forms have all three assertions.
 */
public record Claim(Form form, Expr from, Expr to, Expr necessary) implements Judgment {
  public enum Form {
    ALWAYS,
    NEXT_ONLY_IF,
    TO_ONLY_IF,
    TO_ONLY_THROUGH
  }

  public static Claim always(Expr invariant) {
    Position at = invariant.at();
    return new Claim(
        Form.ALWAYS,
        new Expr.BoolLit(at, true),
        new Expr.Not(at, invariant),
        new Expr.BoolLit(at, false));
  }

  /** The {@code A} of {@code always A}. */
  public Expr invariant() {
    if (form == Form.ALWAYS && to instanceof Expr.Not broken) {
      return broken.operand();
    }
    throw new IllegalStateException(form + " has no invariant");
  }

  public List<Expr> assertions() {
    return List.of(from, to, necessary);
  }
}
