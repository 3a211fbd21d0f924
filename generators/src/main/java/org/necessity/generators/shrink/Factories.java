package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.List;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;

/** Lets a factory make an object that the client makes empty and then fills. */
final class Factories {
  /** What is tried for a null argument, since Java's factories refuse null where setters don't. */
  private static final List<Expr> FOR_NULL =
      List.of(
          Statements.NULL, new Expr.TextLit(Statements.AT, ""), new Expr.IntLit(Statements.AT, 0));

  private Factories() {}

  /** Turns {@code m := new HashMap(); m.put(k, v)} into {@code m := Map.of(k, v)}. */
  static void makeFilled(Progress progress) {
    progress.atEachSite(
        site -> {
          Draft draft = progress.best();
          if (!(site.statement() instanceof Stmt.Eval eval
              && eval.expr() instanceof Expr.Call call)) {
            return false;
          }
          String name = Statements.nameOf(call.target());
          Site creation = Sites.declaration(site.block(), name);
          if (name == null || creation == null || call.args().isEmpty()) {
            return false;
          }
          for (Operation factory : factories(draft, draft.typeOf(name), call.args().size())) {
            for (List<Expr> args : arguments(call.args())) {
              Stmt made = Choices.write(factory, name, args);
              if (progress.offer(draft.edit().remove(creation).replace(site, made))) {
                return true;
              }
            }
          }
          return false;
        });
  }

  /** Any relative of the type may do, as a {@code List} does for a {@code LinkedHashSet}. */
  private static List<Operation> factories(Draft draft, String type, int arity) {
    Vocabulary vocabulary = draft.vocabulary();
    List<Operation> factories = new ArrayList<>();
    for (Operation operation : vocabulary.operations()) {
      String result = vocabulary.result(operation);
      if (operation.receiver() == Kind.NONE
          && operation.params().size() == arity
          && result != null
          && vocabulary.areAlike(result, type)) {
        factories.add(operation);
      }
    }
    return factories;
  }

  private static List<List<Expr>> arguments(List<Expr> given) {
    List<List<Expr>> choices = new ArrayList<>();
    for (Expr argument : given) {
      choices.add(argument instanceof Expr.NullLit ? FOR_NULL : List.of(argument));
    }
    return Choices.product(choices, FOR_NULL.size() * FOR_NULL.size());
  }
}
