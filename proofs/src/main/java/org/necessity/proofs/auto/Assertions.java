package org.necessity.proofs.auto;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.necessity.proofs.kernel.Forms;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/** Takes assertions apart, for guesses. */
final class Assertions {
  private Assertions() {}

  static Expr negate(Expr assertion) {
    return assertion instanceof Expr.Not not ? not.operand() : Forms.not(assertion);
  }

  /** Assertions whose conjunction is this one. */
  static Stream<Expr> conjuncts(Expr assertion) {
    if (assertion instanceof Expr.Binary both && both.operator() == Operator.AND) {
      return Stream.concat(conjuncts(both.left()), conjuncts(both.right()));
    } else if (assertion instanceof Expr.Not not) {
      if (not.operand() instanceof Expr.Not twice) {
        return conjuncts(twice.operand());
      } else if (not.operand() instanceof Expr.Binary e
          && (e.operator() == Operator.OR || e.operator() == Operator.IMPLIES)) {
        Expr left = e.operator() == Operator.OR ? negate(e.left()) : e.left();
        return Stream.concat(conjuncts(left), conjuncts(negate(e.right())));
      }
    }
    return assertion instanceof Expr.BoolLit ? Stream.empty() : Stream.of(assertion);
  }

  /** The parts that connectives join. A quantified assertion is one part. */
  static Stream<Expr> atoms(Expr assertion) {
    if (assertion instanceof Expr.Not
        || (assertion instanceof Expr.Binary e && e.operator().isConnective())) {
      return Trees.children(assertion).stream().flatMap(Assertions::atoms);
    }
    return assertion instanceof Expr.BoolLit ? Stream.empty() : Stream.of(assertion);
  }

  /** An expression and all those in it. */
  static Stream<Expr> parts(Expr expr) {
    return Stream.concat(Stream.of(expr), Trees.children(expr).stream().flatMap(Assertions::parts));
  }

  /** A block's statements, with those nested in them. */
  static Stream<Stmt> statements(List<Stmt> block) {
    return block.stream()
        .flatMap(
            statement ->
                Stream.concat(
                    Stream.of(statement),
                    Trees.blocks(statement).stream().flatMap(Assertions::statements)));
  }

  /** Each atom, and its negation. */
  static List<Expr> literals(Stream<Expr> atoms) {
    return atoms.distinct().flatMap(atom -> Stream.of(atom, negate(atom))).distinct().toList();
  }

  /** {@code a -> b} for each condition and conclusion, but none that says the same as another. */
  static List<Expr> implications(List<Expr> conditions, List<Expr> conclusions) {
    Set<Set<Expr>> clauses = new HashSet<>();
    List<Expr> implications = new ArrayList<>();
    for (Expr condition : conditions) {
      for (Expr conclusion : conclusions) {
        Expr unless = negate(condition);
        if (!conclusion.equals(condition)
            && !conclusion.equals(unless)
            && clauses.add(Set.of(unless, conclusion))) {
          implications.add(Forms.implies(condition, conclusion));
        }
      }
    }
    return implications;
  }
}
