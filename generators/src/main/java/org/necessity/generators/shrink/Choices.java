package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;

/** Combinations of arguments. */
final class Choices {
  private Choices() {}

  /** The first ways, up to a limit, to pick one from each list. The last list varies fastest. */
  static <T> List<List<T>> product(List<List<T>> lists, int limit) {
    List<List<T>> picks = List.of(List.of());
    for (List<T> list : lists) {
      List<List<T>> longer = new ArrayList<>();
      for (List<T> pick : picks) {
        for (int i = 0; i < list.size() && longer.size() < limit; i++) {
          List<T> next = new ArrayList<>(pick);
          next.add(list.get(i));
          longer.add(next);
        }
      }
      picks = longer;
    }
    return picks;
  }

  /** A call of an operation, whose first operand is the receiver if it has one. */
  static Stmt write(Operation operation, @Nullable String result, List<Expr> operands) {
    return operation.receiver() == Kind.NONE
        ? operation.notation().write(result, null, operands)
        : operation.notation().write(result, operands.get(0), operands.subList(1, operands.size()));
  }

  static List<Expr> integers(Collection<Long> values) {
    List<Expr> literals = new ArrayList<>();
    for (long value : values) {
      literals.add(new Expr.IntLit(Statements.AT, value));
    }
    return literals;
  }

  static List<Expr> booleans() {
    return List.of(new Expr.BoolLit(Statements.AT, false), new Expr.BoolLit(Statements.AT, true));
  }
}
