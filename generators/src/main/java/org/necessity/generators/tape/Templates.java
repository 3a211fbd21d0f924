package org.necessity.generators.tape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/** Recognises the statement of a client as one of a catalog's operations. */
final class Templates {
  /** No client can write a name that starts so. */
  private static final String HOLE = "#";

  private final List<Stmt> shapes = new ArrayList<>();
  private final List<Stmt> shapesWithResult = new ArrayList<>();

  Templates(Catalog catalog) {
    for (Operation operation : catalog.operations()) {
      Expr receiver = operation.receiver() == Kind.NONE ? null : hole(0);
      List<Expr> args =
          IntStream.rangeClosed(1, operation.params().size()).mapToObj(Templates::hole).toList();
      shapes.add(operation.notation().write(null, receiver, args));
      shapesWithResult.add(
          operation
              .notation()
              .write(operation.result() == Kind.NONE ? null : HOLE, receiver, args));
    }
  }

  private static Expr hole(int operand) {
    return Syntax.variable(HOLE + operand);
  }

  /** The operands, by number from 0 for the receiver, if the statement is that operation. */
  Optional<Map<Integer, Expr>> match(int operation, Stmt statement) {
    Map<Integer, Expr> operands = new HashMap<>();
    boolean assignsVariable =
        statement instanceof Stmt.Assign assign && assign.place() instanceof Expr.Var;
    Stmt shape = (assignsVariable ? shapesWithResult : shapes).get(operation);
    boolean matches =
        shape.getClass() == statement.getClass()
            && match(Trees.expressions(shape), Trees.expressions(statement), operands);
    return matches ? Optional.of(operands) : Optional.empty();
  }

  private static boolean match(List<Expr> shapes, List<Expr> exprs, Map<Integer, Expr> operands) {
    if (shapes.size() != exprs.size()) {
      return false;
    }
    for (int i = 0; i < shapes.size(); i++) {
      Expr shape = shapes.get(i);
      Expr expr = exprs.get(i);
      if (shape instanceof Expr.Var hole && hole.name().startsWith(HOLE)) {
        if (!hole.name().equals(HOLE)) {
          operands.put(Integer.valueOf(hole.name().substring(HOLE.length())), expr);
        }
      } else if (!hollow(shape).equals(hollow(expr))
          || !match(Trees.children(shape), Trees.children(expr), operands)) {
        return false;
      }
    }
    return true;
  }

  private static Expr hollow(Expr expr) {
    return Trees.mapChildren(expr, child -> Syntax.NULL);
  }
}
