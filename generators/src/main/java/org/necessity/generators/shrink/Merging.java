package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/** Passes that let one statement do the work of two. */
final class Merging {
  /** How many earlier calls of the same operation are tried for each call. */
  private static final int PARTNERS = 3;

  private Merging() {}

  /** Turns {@code add(2); add(3)} into {@code add(5)}, in the place of either. */
  static void mergeCalls(Progress progress) {
    progress.atEachSite(
        site -> {
          Draft draft = progress.best();
          int partners = 0;
          for (int id = site.id() - 1; id >= 0 && partners < PARTNERS; id--) {
            Site earlier = draft.sites().get(id);
            if (callsAlike(earlier.statement(), site.statement())) {
              partners++;
              if (absorb(progress, earlier, site) || absorb(progress, site, earlier)) {
                return true;
              }
            }
          }
          return false;
        });
  }

  static boolean callsAlike(Stmt first, Stmt second) {
    return Statements.value(first) instanceof Expr.Call a
        && Statements.value(second) instanceof Expr.Call b
        && a.name().equals(b.name())
        && a.args().size() == b.args().size();
  }

  /** Adds the integers of one call to those of another: one at a time, and then all. */
  private static boolean absorb(Progress progress, Site kept, Site gone) {
    List<Expr> own = Statements.arguments(Statements.value(kept.statement()));
    List<Expr> added = Statements.arguments(Statements.value(gone.statement()));
    List<Expr> all = new ArrayList<>(own);
    List<List<Expr>> sums = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      if (own.get(i) instanceof Expr.IntLit a && added.get(i) instanceof Expr.IntLit b) {
        List<Expr> one = new ArrayList<>(own);
        one.set(i, new Expr.IntLit(Statements.AT, a.value() + b.value()));
        all.set(i, one.get(i));
        sums.add(one);
      }
    }
    if (sums.size() > 1) {
      sums.add(all);
    }
    for (List<Expr> args : sums) {
      Stmt merged = Statements.withArguments(kept.statement(), args);
      if (progress.offer(progress.best().edit().remove(gone).replace(kept, merged))) {
        return true;
      }
    }
    return false;
  }

  /** Turns {@code x := new X(null); x.set(y)} into {@code x := new X(y)}. */
  static void foldIntoCreation(Progress progress) {
    progress.atEachSite(
        site -> {
          if (!(site.statement() instanceof Stmt.Eval eval && eval.expr() instanceof Expr.Call)) {
            return false;
          }
          List<Expr> operands = Statements.operands(site.statement());
          for (int made = 0; made < operands.size(); made++) {
            Site creation = Sites.declaration(site.block(), Statements.nameOf(operands.get(made)));
            for (int given = 0; creation != null && given < operands.size(); given++) {
              if (given != made && fold(progress, site, creation, operands.get(given))) {
                return true;
              }
            }
          }
          return false;
        });
  }

  private static boolean fold(Progress progress, Site call, Site creation, Expr value) {
    Draft draft = progress.best();
    Site source = Sites.declaration(call.block(), Statements.nameOf(value));
    List<Site> hoisted = List.of();
    if (source != null && source.index() >= creation.index()) {
      hoisted = Sites.hoistable(source, creation);
      if (hoisted.isEmpty() || source.index() == creation.index()) {
        return false;
      }
    }
    for (Stmt variant : Variants.using(draft, creation, value)) {
      List<Stmt> statements = Sites.statements(hoisted);
      statements.add(variant);
      if (progress.offer(draft.edit().remove(call).remove(hoisted).replace(creation, statements))) {
        return true;
      }
    }
    return false;
  }

  /** Joins a {@code keep} to another, or writes one for a call that only holds on to something. */
  static void mergeKeeps(Progress progress) {
    progress.atEachSite(
        site -> {
          Draft draft = progress.best();
          List<String> held = new ArrayList<>(Trees.reads(site.statement()));
          held.retainAll(site.scope());
          if (held.isEmpty()) {
            return false;
          }
          for (Site other : site.block().sites()) {
            if (other.id() != site.id() && other.statement() instanceof Stmt.Keep keep) {
              Set<String> both = new LinkedHashSet<>(keep.names());
              both.addAll(held);
              Stmt joined = new Stmt.Keep(Statements.AT, List.copyOf(both));
              if (progress.offer(draft.edit().remove(site).replace(other, joined))) {
                return true;
              }
            }
          }
          return Statements.assigned(site.statement()) == null
              && progress.offer(draft.edit().replace(site, new Stmt.Keep(Statements.AT, held)));
        });
  }
}
