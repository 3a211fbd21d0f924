package org.necessity.runtime.integers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.integers.Choice.Candidate;
import org.necessity.runtime.integers.Choice.When;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;

/**
 * Writes roots out as choices. A candidate reads one state and one origin, so the other atoms of a
 * root are chosen first, as auxiliary variables.
 */
final class Choices {
  private final Map<String, Param> objects;
  private final List<Choice> written = new ArrayList<>();

  /** Takes the variables that a candidate may have to range over. */
  Choices(Map<String, Param> objects) {
    this.objects = objects;
  }

  List<Choice> toList() {
    return List.copyOf(written);
  }

  void add(String variable, Set<Root> roots) {
    boolean direct = true;
    for (Root root : roots) {
      direct &= soleAtom(root) != null || carried(root).isEmpty();
    }
    // The roots share their auxiliaries, so that the values to try add up rather than multiply.
    List<Set<Candidate>> auxiliaries = new ArrayList<>();
    Set<Candidate> candidates = new LinkedHashSet<>();
    for (Root root : roots) {
      Atom sole = soleAtom(root);
      candidates.add(
          direct && sole != null ? candidate(sole) : candidate(variable, root, auxiliaries));
    }
    for (int i = 0; i < auxiliaries.size(); i++) {
      if (roots.size() > 1) {
        // One root's atom may have no value, which must not stop the other roots being tried.
        auxiliaries
            .get(i)
            .add(candidate(new Atom(null, new Choice.Term(literal(BigInteger.ZERO)))));
      }
      written.add(new Choice(auxiliary(variable, i), List.copyOf(auxiliaries.get(i))));
    }
    written.add(new Choice(variable, List.copyOf(candidates)));
  }

  private static String auxiliary(String variable, int index) {
    return "$" + variable + "$" + index;
  }

  private static @Nullable Atom soleAtom(Root root) {
    List<Atom> atoms = root.numerator().atoms();
    return root.isWhole()
            && root.numerator().constant().signum() == 0
            && atoms.size() == 1
            && root.numerator().factor(atoms.get(0)).equals(BigInteger.ONE)
        ? atoms.get(0)
        : null;
  }

  private static When when(Root root) {
    for (Atom atom : root.numerator().atoms()) {
      if (atom.when() == When.LATER && atom.origin() instanceof Choice.Term) {
        return When.LATER;
      }
    }
    return When.START;
  }

  private static List<Atom> carried(Root root) {
    List<Atom> carried = new ArrayList<>();
    for (Atom atom : root.numerator().atoms()) {
      if (!(atom.origin() instanceof Choice.Term)
          || (atom.when() != null && atom.when() != when(root))) {
        carried.add(atom);
      }
    }
    return carried;
  }

  private Candidate candidate(String variable, Root root, List<Set<Candidate>> auxiliaries) {
    List<Atom> carried = carried(root);
    Expr sum = null;
    for (Atom atom : root.numerator().atoms()) {
      int slot = carried.indexOf(atom);
      if (slot == auxiliaries.size()) {
        auxiliaries.add(new LinkedHashSet<>());
      }
      if (slot >= 0) {
        auxiliaries.get(slot).add(candidate(atom));
      }
      Expr term =
          slot >= 0
              ? new Expr.Var(Position.NONE, auxiliary(variable, slot))
              : ((Choice.Term) atom.origin()).value();
      BigInteger factor = root.numerator().factor(atom);
      boolean unit = factor.abs().equals(BigInteger.ONE);
      sum = plus(sum, factor, unit ? term : binary(Operator.MUL, literal(factor.abs()), term));
    }
    BigInteger constant = root.numerator().constant();
    Expr value = sum == null ? literal(constant) : plus(sum, constant);
    if (!root.isWhole()) {
      value = binary(Operator.DIV, value, literal(root.divisor()));
    }
    value = plus(value, BigInteger.valueOf(root.offset()));
    return candidate(new Atom(when(root), new Choice.Term(value)));
  }

  private Candidate candidate(Atom atom) {
    List<Param> over = new ArrayList<>();
    for (String name : atom.variables()) {
      if (objects.containsKey(name)) {
        over.add(objects.get(name));
      }
    }
    return new Candidate(
        atom.when() == null ? When.START : atom.when(), List.copyOf(over), atom.origin());
  }

  private static Expr plus(Expr sum, BigInteger constant) {
    return constant.signum() == 0 ? sum : plus(sum, constant, literal(constant.abs()));
  }

  private static Expr plus(@Nullable Expr sum, BigInteger sign, Expr term) {
    if (sum == null) {
      return sign.signum() > 0 ? term : new Expr.Negate(Position.NONE, term);
    }
    return binary(sign.signum() > 0 ? Operator.ADD : Operator.SUB, sum, term);
  }

  /** A number too large for a literal is spelt as a product and a sum. */
  private static Expr literal(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return new Expr.IntLit(Position.NONE, value.longValue());
    }
    BigInteger base = BigInteger.ONE.shiftLeft(Long.SIZE - 2);
    BigInteger[] parts = value.divideAndRemainder(base);
    return plus(binary(Operator.MUL, literal(parts[0]), literal(base)), parts[1]);
  }

  private static Expr binary(Operator operator, Expr left, Expr right) {
    return new Expr.Binary(Position.NONE, operator, left, right);
  }
}
