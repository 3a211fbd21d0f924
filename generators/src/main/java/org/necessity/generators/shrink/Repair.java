package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/**
 * Mends what an edit leaves behind. A variable that has lost its declaration reads as null, 0 or
 * false; a statement that would then have a null receiver goes; a result that nothing reads is not
 * kept.
 */
final class Repair {
  private final Draft draft;
  private final Set<String> scope = new HashSet<>();
  private final Set<String> read = new HashSet<>();

  private Repair(Draft draft) {
    this.draft = draft;
  }

  /** Mends a client that was made from a draft. */
  static Client of(Client client, Draft draft) {
    Repair repair = new Repair(draft);
    List<ClassDecl> classes = new ArrayList<>();
    for (ClassDecl type : client.classes()) {
      List<ClassDecl.MethodDecl> routines = new ArrayList<>();
      for (ClassDecl.MethodDecl routine : Classes.routines(type)) {
        routines.add(
            Classes.withBody(routine, repair.body(routine.signature().params(), routine.body())));
      }
      classes.add(Classes.withRoutines(type, routines));
    }
    return new Client(classes, repair.body(List.of(), client.main()));
  }

  private List<Stmt> body(List<Param> params, List<Stmt> body) {
    scope.clear();
    read.clear();
    for (Param param : params) {
      scope.add(param.name());
    }
    return withoutUnread(mended(body));
  }

  private List<Stmt> mended(List<Stmt> block) {
    List<String> locals = new ArrayList<>();
    List<Stmt> mended = new ArrayList<>(block.size());
    for (Stmt original : block) {
      Stmt statement = withDeclaredOperands(original);
      if (isVoid(statement)) {
        continue;
      }
      String name = Statements.assigned(statement);
      if (name != null && scope.add(name)) {
        locals.add(name);
      }
      for (Expr operand : Statements.operands(statement)) {
        if (operand instanceof Expr.Var local) {
          read.add(local.name());
        }
      }
      mended.add(Statements.mapBlocks(statement, this::mended));
    }
    for (String local : locals) {
      scope.remove(local);
    }
    return mended;
  }

  private Stmt withDeclaredOperands(Stmt statement) {
    List<Expr> operands = Statements.operands(statement);
    boolean changed = false;
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i) instanceof Expr.Var local
          && !scope.contains(local.name())
          && local.name().startsWith(Draft.VARIABLE)) {
        operands.set(i, Vocabulary.zero(draft.typeOf(local.name())));
        changed = true;
      }
    }
    return changed ? Statements.withOperands(statement, operands) : statement;
  }

  /** Whether a statement has lost what it was about. */
  private static boolean isVoid(Stmt statement) {
    if (statement instanceof Stmt.Keep keep) {
      return keep.names().isEmpty();
    } else if (statement instanceof Stmt.Assign assign && hasNullReceiver(assign.place())) {
      return true;
    }
    Expr value = Statements.value(statement);
    return hasNullReceiver(value)
        || (value instanceof Expr.Cast cast && cast.operand() instanceof Expr.NullLit);
  }

  private static boolean hasNullReceiver(@Nullable Expr expr) {
    return (expr instanceof Expr.Call || expr instanceof Expr.Field || expr instanceof Expr.Index)
        && Trees.children(expr).get(0) instanceof Expr.NullLit;
  }

  private List<Stmt> withoutUnread(List<Stmt> block) {
    List<Stmt> kept = new ArrayList<>(block.size());
    for (Stmt original : block) {
      Stmt statement = Statements.mapBlocks(original, this::withoutUnread);
      String name = Statements.assigned(statement);
      if (name != null && !read.contains(name)) {
        Expr value = ((Stmt.Assign) statement).value();
        if (Statements.isCall(value)) {
          kept.add(Statements.bind(null, value));
        } else if (!Trees.freeVariables(value).isEmpty()) {
          // It still gives access to what it reads.
          kept.add(statement);
        }
      } else if (!(statement instanceof Stmt.If branch
          && branch.then().isEmpty()
          && branch.otherwise().isEmpty())) {
        kept.add(statement);
      }
    }
    return kept;
  }
}
