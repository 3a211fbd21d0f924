package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.necessity.generators.shrink.Script.Step;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/** Reads a block as a {@link Script}, by putting each helper's body in the place of its call. */
final class Inlining {
  private final Script script;
  private final Draft draft;
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, String> types = new HashMap<>();

  private Inlining(Draft draft, Draft.Block block) {
    this.draft = draft;
    this.script = new Script(draft, block, steps, types, Map.of());
  }

  static Script of(Draft draft, Draft.Block block) {
    Inlining inlining = new Inlining(draft, block);
    inlining.add(Script.HOME, block.statements(), new HashMap<>(), 0);
    return inlining.script;
  }

  private void add(String actor, List<Stmt> body, Map<String, Expr> values, int depth) {
    for (Stmt original : body) {
      Stmt statement = Statements.substitute(original, values);
      Expr value = Statements.value(statement);
      String result = Statements.assigned(statement);
      String receiver = value instanceof Expr.Call call ? Statements.nameOf(call.target()) : null;
      MethodDecl callee =
          Helpers.called(
              draft.client().classes(), value, receiver == null ? "" : script.typeOf(receiver));
      if (callee == null || !mayInline(callee, depth)) {
        boolean plain =
            value instanceof Expr.New made && made.className().equals(Vocabulary.OBJECT);
        steps.add(new Step(actor, statement, plain ? result : null));
      } else if (receiver == null) {
        String born = result != null ? result : script.fresh();
        types.put(born, ((Expr.New) Objects.requireNonNull(value)).className());
        steps.add(Step.birth(callee.body().isEmpty() ? actor : born, born));
        inline(born, callee, Statements.arguments(value), depth);
      } else {
        Expr returned = inline(receiver, callee, Statements.arguments(value), depth);
        if (result != null && returned != null && Trees.children(returned).isEmpty()) {
          values.put(Objects.requireNonNull(Statements.assigned(original)), returned);
        } else if (result != null && returned != null) {
          steps.add(new Step(receiver, Statements.bind(result, returned), null));
        }
      }
    }
  }

  /** Recursion must not unroll for ever, and only a last {@code return} can be flattened. */
  private boolean mayInline(MethodDecl callee, int depth) {
    List<Stmt> all = Statements.within(callee.body());
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof Stmt.Return && (i < all.size() - 1 || returned(callee) == null)) {
        return false;
      }
    }
    return depth < draft.bodies().size() && steps.size() < 4 * draft.sites().size();
  }

  private static Stmt.@Nullable Return returned(MethodDecl callee) {
    List<Stmt> body = callee.body();
    return !body.isEmpty() && body.get(body.size() - 1) instanceof Stmt.Return exit ? exit : null;
  }

  /** Adds the steps of a call, and gives what it returns. */
  private @Nullable Expr inline(String actor, MethodDecl callee, List<Expr> args, int depth) {
    Map<String, Expr> values = new HashMap<>();
    values.put(Statements.SELF, Statements.variable(actor));
    for (int i = 0; i < args.size(); i++) {
      values.put(callee.signature().params().get(i).name(), args.get(i));
    }
    List<Stmt> body = callee.body();
    for (Stmt statement : Statements.within(body)) {
      String local = Statements.assigned(statement);
      if (local != null && !values.containsKey(local)) {
        String name = script.fresh();
        types.put(name, draft.typeOf(local));
        values.put(local, Statements.variable(name));
      }
    }
    Stmt.Return exit = returned(callee);
    add(actor, body.subList(0, body.size() - (exit == null ? 0 : 1)), values, depth + 1);
    return exit == null || exit.value() == null ? null : Trees.substitute(exit.value(), values);
  }
}
