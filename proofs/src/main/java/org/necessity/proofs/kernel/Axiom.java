package org.necessity.proofs.kernel;

import static org.necessity.proofs.kernel.Forms.FALSE;
import static org.necessity.proofs.kernel.Forms.NULL;
import static org.necessity.runtime.source.Position.NONE;

import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;

/** The assertions that hold in every state, known by their shape. The solver knows them too. */
public enum Axiom {
  IDENTITY("A -> A"),
  ABSURD("false -> A"),
  EXCLUDED_MIDDLE("A || !A"),
  CALLER_EXT("calls(x, y.m(..)) -> external(x)"),
  CALLER_RECV("calls(x, y.m(..)) -> access(x, y)"),
  CALLER_ARGS("calls(x, y.m(.., z, ..)) -> access(x, z)"),
  CLASS_INT("x : C -> internal(x), for a class of the module"),
  FLD_CLASS("e : C -> e.f == null || e.f : D, for a field of class D"),
  INSIDE_INT("x : C -> inside(x), for a confined class");

  private final String shape;

  Axiom(String shape) {
    this.shape = shape;
  }

  /** The theorem {@code always A}, if the assertion is an instance of this axiom. */
  public Theorem instance(Setting at, Expr assertion) {
    at.check(assertion);
    Operator connective = this == EXCLUDED_MIDDLE ? Operator.OR : Operator.IMPLIES;
    Refusal.unless(
        assertion instanceof Expr.Binary e
            && e.operator() == connective
            && fits(at, e.left(), e.right()),
        "it gives only " + shape);
    return at.conclude(Claim.always(assertion));
  }

  private boolean fits(Setting at, Expr left, Expr right) {
    return switch (this) {
      case IDENTITY -> left.equals(right);
      case ABSURD -> left.equals(FALSE);
      case EXCLUDED_MIDDLE -> right.equals(Forms.not(left));
      case CALLER_EXT ->
          left instanceof Expr.Calls c && right.equals(new Expr.External(NONE, c.caller()));
      case CALLER_RECV ->
          left instanceof Expr.Calls c
              && right.equals(new Expr.Access(NONE, c.caller(), c.receiver()));
      case CALLER_ARGS ->
          left instanceof Expr.Calls c
              && c.args().stream()
                  .anyMatch(z -> right.equals(new Expr.Access(NONE, c.caller(), z)));
      case CLASS_INT, FLD_CLASS, INSIDE_INT ->
          left instanceof Expr.ClassTest test
              && at.kernel()
                  .module
                  .classNamed(test.className())
                  .filter(type -> follows(type, test.operand(), right))
                  .isPresent();
    };
  }

  private boolean follows(ClassDecl type, Expr object, Expr right) {
    if (this == CLASS_INT) {
      return right.equals(new Expr.Internal(NONE, object));
    } else if (this == INSIDE_INT) {
      return type.confined() && right.equals(Forms.inside(object));
    }
    for (ClassDecl.FieldDecl field : type.fields()) {
      Expr value = new Expr.Field(NONE, object, field.name());
      Expr typed = new Expr.ClassTest(NONE, value, field.type().toString());
      if (right.equals(Forms.or(Forms.binary(value, Operator.EQ, NULL), typed))) {
        return true;
      }
    }
    return false;
  }
}
