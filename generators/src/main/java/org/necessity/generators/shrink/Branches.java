package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/** Passes over conditions, and the counters by which a callback tells its invocations apart. */
final class Branches {
  /** The most invocations of a callback that one deleted statement is taken to have caused. */
  private static final int INVOCATIONS = 2;

  private Branches() {}

  /** Runs a block without asking. The counter that was asked is then easy to delete. */
  static void dropCounters(Progress progress) {
    progress.atEachSite(
        site -> {
          Draft draft = progress.best();
          List<Stmt> all = new ArrayList<>();
          for (List<Stmt> block : Trees.blocks(site.statement())) {
            all.addAll(block);
            if (!block.isEmpty() && progress.offer(draft.edit().replace(site, block))) {
              return true;
            }
          }
          return !all.isEmpty() && progress.offer(draft.edit().replace(site, all));
        });
  }

  /** Deletes a statement that caused callbacks, and counts the later invocations anew. */
  static void renumberInvocations(Progress progress) {
    progress.atEachSite(
        site -> {
          if (!Statements.isCall(Statements.value(site.statement()))) {
            return false;
          }
          Draft draft = progress.best();
          for (Site test : draft.sites()) {
            for (int fewer = 1; fewer <= INVOCATIONS && fewer <= awaited(test); fewer++) {
              if (progress.offer(renumbered(draft, test, fewer).remove(site))) {
                return true;
              }
            }
          }
          return false;
        });
  }

  /** The {@code n} of {@code if turn == n}, or -1. */
  static long awaited(Site site) {
    return site.statement() instanceof Stmt.If branch
            && branch.condition() instanceof Expr.Binary test
            && (test.left() instanceof Expr.Field || test.left() instanceof Expr.Var)
            && test.right() instanceof Expr.IntLit count
        ? count.value()
        : -1;
  }

  private static Edit renumbered(Draft draft, Site first, int fewer) {
    Edit edit = draft.edit();
    for (Site site : draft.sites()) {
      if (awaited(site) >= awaited(first) && site.block().self().equals(first.block().self())) {
        Expr count = new Expr.IntLit(Statements.AT, awaited(site) - fewer);
        edit.replace(site, Statements.withOperand(site.statement(), 1, count));
      }
    }
    return edit;
  }

  /**
   * Turns {@code turn := this.calls; this.calls += 1; if turn == 0} into {@code this.calls += 1; if
   * this.calls == 1}. The tests become one chain, since a branch that re-enters moves the counter.
   */
  static void testCountersDirectly(Progress progress) {
    progress.atEachSite(
        site -> {
          String turn = Statements.assigned(site.statement());
          if (turn == null || !(Statements.value(site.statement()) instanceof Expr.Field counter)) {
            return false;
          }
          Edit edit = progress.best().edit().remove(site);
          List<Site> tests = new ArrayList<>();
          for (Site other : site.block().sites()) {
            if (awaited(other) >= 0 && Trees.reads(other.statement()).contains(turn)) {
              tests.add(other);
            }
          }
          if (tests.isEmpty()) {
            return false;
          }
          List<Stmt> chain = List.of();
          for (int i = tests.size() - 1; i >= 0; i--) {
            Stmt.If test = (Stmt.If) tests.get(i).statement();
            List<Stmt> otherwise = new ArrayList<>(test.otherwise());
            otherwise.addAll(chain);
            chain = List.of(new Stmt.If(Statements.AT, test.condition(), test.then(), otherwise));
          }
          Stmt direct = countedFromOne(chain.get(0), turn, counter);
          return progress.offer(edit.remove(tests).replace(tests.get(0), direct));
        });
  }

  private static Stmt countedFromOne(Stmt statement, String turn, Expr counter) {
    List<Expr> operands = Statements.operands(statement);
    for (int i = 0; i + 1 < operands.size(); i++) {
      if (turn.equals(Statements.nameOf(operands.get(i)))
          && operands.get(i + 1) instanceof Expr.IntLit count) {
        operands.set(i, counter);
        operands.set(i + 1, new Expr.IntLit(Statements.AT, count.value() + 1));
      }
    }
    return Statements.mapBlocks(
        Statements.withOperands(statement, operands),
        block -> block.stream().map(nested -> countedFromOne(nested, turn, counter)).toList());
  }

  /** Turns a choice between two {@code return}s into one that returns a choice. */
  static void foldReturns(Progress progress) {
    progress.atEachSite(
        site -> {
          if (!(site.statement() instanceof Stmt.If branch)) {
            return false;
          }
          List<Site> sites = site.block().sites();
          List<Site> rest = sites.subList(site.index() + 1, sites.size());
          List<Stmt> otherwise =
              branch.otherwise().isEmpty()
                  ? site.block().statements().subList(site.index() + 1, sites.size())
                  : branch.otherwise();
          Expr first = returned(branch.then());
          Expr second = returned(otherwise);
          if (first == null || second == null) {
            return false;
          }
          Stmt folded = new Stmt.Return(Statements.AT, choice(branch.condition(), first, second));
          return progress.offer(progress.best().edit().replace(site, folded).remove(rest));
        });
  }

  private static @Nullable Expr returned(List<Stmt> block) {
    return block.size() == 1 && block.get(0) instanceof Stmt.Return exit ? exit.value() : null;
  }

  private static Expr choice(Expr condition, Expr then, Expr otherwise) {
    if (!(then instanceof Expr.BoolLit a && otherwise instanceof Expr.BoolLit b)
        || a.value() == b.value()) {
      return new Expr.Conditional(Statements.AT, condition, then, otherwise);
    } else if (a.value()) {
      return condition;
    }
    return condition instanceof Expr.Binary test && test.operator() == Operator.EQ
        ? new Expr.Binary(Statements.AT, Operator.NE, test.left(), test.right())
        : new Expr.Not(Statements.AT, condition);
  }

  /** Lets one branch serve two turns of a callback that do the same. */
  static void mergeTurns(Progress progress) {
    progress.atEachSite(
        site -> {
          if (!(site.statement() instanceof Stmt.If first
              && first.otherwise().size() == 1
              && first.otherwise().get(0) instanceof Stmt.If second)) {
            return false;
          }
          Position at = Statements.AT;
          List<Expr> conditions = new ArrayList<>();
          if (second.condition() instanceof Expr.Binary test && test.operator().isComparison()) {
            conditions.add(new Expr.Binary(at, Operator.LE, test.left(), test.right()));
          }
          conditions.add(new Expr.Binary(at, Operator.OR, first.condition(), second.condition()));
          for (Expr condition : conditions) {
            for (List<Stmt> body : List.of(first.then(), second.then())) {
              Stmt merged = new Stmt.If(at, condition, body, second.otherwise());
              if (progress.offer(
                  progress
                      .best()
                      .edit()
                      .remove(site)
                      .insert(site.block(), site.index(), List.of(merged)))) {
                return true;
              }
            }
          }
          return false;
        });
  }
}
