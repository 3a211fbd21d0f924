package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/** The pass that takes parts out of expressions. */
final class Trimming {
  private Trimming() {}

  /** Drops casts and operands and, for Java, an array's elements and an overload's arguments. */
  static void trimExpressions(Progress progress) {
    progress.atEachSite(
        site -> {
          Stmt statement = site.statement();
          List<Expr> read = Trees.expressions(statement);
          if (read.isEmpty()) {
            return false;
          }
          List<Stmt> versions = new ArrayList<>();
          List<Expr> args = Statements.arguments(Statements.value(statement));
          for (int i = 0; i < args.size() && progress.best().vocabulary().isJava(); i++) {
            List<Expr> fewer = new ArrayList<>(args);
            fewer.remove(i);
            versions.add(Statements.withArguments(statement, fewer));
          }
          Expr whole = read.get(read.size() - 1);
          for (Expr part : trimmed(whole)) {
            versions.add(Statements.map(statement, expr -> expr.equals(whole) ? part : expr));
          }
          for (Stmt version : versions) {
            if (progress.offer(progress.best().edit().replace(site, version))) {
              return true;
            }
          }
          return false;
        });
  }

  private static List<Expr> trimmed(Expr expr) {
    List<Expr> children = Trees.children(expr);
    List<Expr> trimmed = new ArrayList<>();
    if (!Statements.isCall(expr) && !(expr instanceof Expr.Field)) {
      trimmed.addAll(children);
    }
    for (int i = 0; i < children.size(); i++) {
      for (Expr part : trimmed(children.get(i))) {
        List<Expr> changed = new ArrayList<>(children);
        changed.set(i, part);
        Iterator<Expr> next = changed.iterator();
        trimmed.add(Trees.mapChildren(expr, child -> next.next()));
      }
    }
    return trimmed;
  }
}
