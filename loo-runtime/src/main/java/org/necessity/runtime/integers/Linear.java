package org.necessity.runtime.integers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.necessity.runtime.integers.Choice.When;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;

/**
 * A constant plus multiples of atoms. An atom that cancels stays, with the factor zero, since the
 * sum still has no value where the atom has none.
 */
record Linear(Map<Atom, BigInteger> factors, BigInteger constant) {
  static Linear of(long constant) {
    return new Linear(Map.of(), BigInteger.valueOf(constant));
  }

  static Linear of(Atom atom) {
    return new Linear(Map.of(atom, BigInteger.ONE), BigInteger.ZERO);
  }

  /** Reads an expression in a state. */
  static Linear of(Expr expr, When when) {
    if (expr instanceof Expr.IntLit literal) {
      return of(literal.value());
    } else if (expr instanceof Expr.Var variable) {
      return of(Atom.variable(variable.name()));
    } else if (expr instanceof Expr.Negate negation) {
      return of(0).minus(of(negation.operand(), when));
    } else if (expr instanceof Expr.Binary binary && binary.operator().isArithmetic()) {
      Linear left = of(binary.left(), when);
      Linear right = of(binary.right(), when);
      if (binary.operator() == Operator.ADD) {
        return left.plus(right);
      } else if (binary.operator() == Operator.SUB) {
        return left.minus(right);
      } else if (binary.operator() == Operator.MUL && left.factors.isEmpty()) {
        return right.times(left.constant);
      } else if (binary.operator() == Operator.MUL && right.factors.isEmpty()) {
        return left.times(right.constant);
      }
    }
    return of(new Atom(when, new Choice.Term(expr)));
  }

  BigInteger factor(Atom atom) {
    return factors.getOrDefault(atom, BigInteger.ZERO);
  }

  boolean has(Atom atom) {
    return factor(atom).signum() != 0;
  }

  /** The atoms that have not cancelled. */
  List<Atom> atoms() {
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : factors.keySet()) {
      if (has(atom)) {
        atoms.add(atom);
      }
    }
    return atoms;
  }

  boolean reads(When when) {
    for (Atom atom : atoms()) {
      if (atom.when() == when) {
        return true;
      }
    }
    return false;
  }

  Linear plus(Linear other) {
    Map<Atom, BigInteger> sum = new LinkedHashMap<>(factors);
    for (Atom atom : other.factors.keySet()) {
      sum.put(atom, factor(atom).add(other.factor(atom)));
    }
    return new Linear(sum, constant.add(other.constant));
  }

  Linear minus(Linear other) {
    return plus(other.times(BigInteger.ONE.negate()));
  }

  Linear times(BigInteger scale) {
    Map<Atom, BigInteger> scaled = new LinkedHashMap<>();
    for (Atom atom : factors.keySet()) {
      scaled.put(atom, factor(atom).multiply(scale));
    }
    return new Linear(scaled, constant.multiply(scale));
  }

  Linear without(Atom atom) {
    Map<Atom, BigInteger> rest = new LinkedHashMap<>(factors);
    rest.remove(atom);
    return new Linear(rest, constant);
  }

  /** A sum without {@code atom}, in lowest terms, that is zero if this and the pivot are. */
  Linear eliminate(Atom atom, Linear pivot) {
    Linear both = times(pivot.factor(atom)).minus(pivot.times(factor(atom)));
    BigInteger common = both.constant;
    for (BigInteger factor : both.factors.values()) {
      common = common.gcd(factor);
    }
    Map<Atom, BigInteger> reduced = new LinkedHashMap<>();
    for (Atom kept : both.atoms()) {
      reduced.put(kept, both.factor(kept).divide(common));
    }
    return common.signum() == 0 ? both : new Linear(reduced, both.constant.divide(common));
  }
}
