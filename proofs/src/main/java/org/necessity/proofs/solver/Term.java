package org.necessity.proofs.solver;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.IntExpr;
import java.util.List;
import org.necessity.runtime.syntax.Operator;

/** A term of the solver. Operations on the constants true and false are done at once. */
final class Term {
  private final Smt smt;
  private final com.microsoft.z3.Expr<?> raw;
  private final boolean quantified;

  Term(Smt smt, com.microsoft.z3.Expr<?> raw, boolean quantified) {
    this.smt = smt;
    this.raw = raw;
    this.quantified = quantified;
  }

  Term not() {
    if (this == smt.yes || this == smt.no) {
      return smt.truth(this == smt.no);
    }
    return smt.term(smt.z3.mkNot(formula()), quantified);
  }

  Term and(Term other) {
    return smt.all(List.of(this, other));
  }

  Term or(Term other) {
    return smt.any(List.of(this, other));
  }

  Term implies(Term other) {
    return other == smt.yes ? other : not().or(other);
  }

  Term choose(Term then, Term otherwise) {
    if (this == smt.yes || this == smt.no || then == otherwise) {
      return this == smt.no ? otherwise : then;
    }
    return smt.term(
        smt.z3.mkITE(formula(), then.raw, otherwise.raw),
        quantified || then.quantified || otherwise.quantified);
  }

  Term is(Term other) {
    return this == other ? smt.yes : with(other, smt.z3.mkEq(raw, other.raw));
  }

  Term atMost(Term other) {
    return with(other, smt.z3.mkLe(integer(), other.integer()));
  }

  Term isNull() {
    return is(smt.nil);
  }

  Term fitsLong() {
    return smt.number(Long.MIN_VALUE).atMost(this).and(atMost(smt.number(Long.MAX_VALUE)));
  }

  Term negated() {
    return smt.term(smt.z3.mkUnaryMinus(integer()), quantified);
  }

  /** A binary operator of Loo, on exact integers. Division by zero gives an arbitrary value. */
  Term apply(Operator operator, Term other) {
    return switch (operator) {
      case IMPLIES -> implies(other);
      case OR -> or(other);
      case AND -> and(other);
      case EQ -> is(other);
      case NE -> is(other).not();
      case LT -> other.atMost(this).not();
      case LE -> atMost(other);
      case GT -> atMost(other).not();
      case GE -> other.atMost(this);
      case ADD -> with(other, smt.z3.mkAdd(integer(), other.integer()));
      case SUB -> with(other, smt.z3.mkSub(integer(), other.integer()));
      case MUL -> with(other, smt.z3.mkMul(integer(), other.integer()));
      // Z3's division is Euclidean, which agrees with truncation when the dividend is not negative.
      case DIV, MOD ->
          smt.number(0)
              .atMost(this)
              .choose(euclidean(operator, other), negated().euclidean(operator, other).negated());
    };
  }

  private Term euclidean(Operator operator, Term divisor) {
    return with(
        divisor,
        operator == Operator.DIV
            ? smt.z3.mkDiv(integer(), divisor.integer())
            : smt.z3.mkMod(integer(), divisor.integer()));
  }

  private Term with(Term other, com.microsoft.z3.Expr<?> result) {
    return smt.term(result, quantified || other.quantified);
  }

  /** Whether a quantifier occurs in it, in which case a model can't evaluate it. */
  boolean isQuantified() {
    return quantified;
  }

  com.microsoft.z3.Expr<?> raw() {
    return raw;
  }

  static com.microsoft.z3.Expr<?>[] raw(List<Term> terms) {
    return terms.stream().map(term -> term.raw).toArray(com.microsoft.z3.Expr<?>[]::new);
  }

  BoolExpr formula() {
    return (BoolExpr) raw;
  }

  private IntExpr integer() {
    return (IntExpr) raw;
  }

  static BoolExpr[] formulas(List<Term> terms) {
    return terms.stream().map(Term::formula).toArray(BoolExpr[]::new);
  }

  static boolean anyQuantified(List<Term> terms) {
    return terms.stream().anyMatch(Term::isQuantified);
  }
}
