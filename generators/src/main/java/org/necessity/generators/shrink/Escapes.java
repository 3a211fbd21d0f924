package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/**
 * Passes that leave a local minimum. Each makes a change that is no gain in itself, for the sake of
 * a deletion that it allows.
 */
final class Escapes {
  /** How many places a statement is moved within its block. */
  private static final int REACH = 6;

  private Escapes() {}

  static void rewireAndDelete(Progress progress) {
    changeAndDelete(progress, Variants::rewired);
  }

  static void replaceCallAndDelete(Progress progress) {
    changeAndDelete(progress, Variants::otherCalls);
  }

  /** Breaks the spec by another call, which may need less preparation. */
  static void replaceCallAndShrink(Progress progress) {
    Draft draft = progress.best();
    for (int id = draft.sites().size() - 1; id >= 0 && !progress.exhausted(); id--) {
      Site site = draft.sites().get(id);
      for (Stmt variant : Variants.otherCalls(draft, site)) {
        if (progress.pursue(draft.edit().replace(site, variant).client(), Pass.Stage.CUT)) {
          return;
        }
      }
    }
  }

  private static void changeAndDelete(
      Progress progress, BiFunction<Draft, Site, List<Stmt>> variants) {
    Draft draft = progress.best();
    for (int id = draft.sites().size() - 1; id >= 0 && !progress.exhausted(); id--) {
      Site site = draft.sites().get(id);
      for (Stmt variant : variants.apply(draft, site)) {
        if (deleteAnother(progress, site, () -> draft.edit().replace(site, variant))) {
          return;
        }
      }
    }
  }

  /** Passes an object that is only made later, as to a constructor in place of a setter. */
  static void hoistAndDelete(Progress progress) {
    Draft draft = progress.best();
    for (Site site : draft.sites()) {
      List<Site> sites = site.block().sites();
      for (Site later : sites.subList(site.index() + 1, sites.size())) {
        String name = Statements.assigned(later.statement());
        List<Site> hoisted = Sites.hoistable(later, site);
        if (name == null || hoisted.isEmpty()) {
          continue;
        }
        for (Stmt variant : Variants.using(draft, site, Statements.variable(name))) {
          List<Stmt> statements = Sites.statements(hoisted);
          statements.add(variant);
          if (deleteAnother(
              progress, site, () -> draft.edit().remove(hoisted).replace(site, statements))) {
            return;
          }
        }
      }
    }
  }

  static void reorderAndDelete(Progress progress) {
    Draft draft = progress.best();
    for (Site site : draft.sites()) {
      for (int place : placesFor(site)) {
        List<Stmt> moved = List.of(site.statement());
        if (deleteAnother(
            progress, site, () -> draft.edit().remove(site).insert(site.block(), place, moved))) {
          return;
        }
      }
    }
  }

  /** Where in its block a statement can go and still have, and give, the same variables. */
  static List<Integer> placesFor(Site site) {
    List<Stmt> block = site.block().statements();
    Set<String> read = Trees.reads(site.statement());
    String made = Statements.assigned(site.statement());
    List<Integer> places = new ArrayList<>();
    for (int i = site.index() - 1; i >= Math.max(0, site.index() - REACH); i--) {
      if (read.contains(Statements.assigned(block.get(i)))) {
        break;
      }
      places.add(i);
    }
    for (int i = site.index() + 1; i < Math.min(block.size(), site.index() + REACH); i++) {
      if (Trees.reads(block.get(i)).contains(made)) {
        break;
      } else if (i > site.index() + 1) {
        places.add(i + 1);
      }
    }
    return places;
  }

  private static boolean deleteAnother(Progress progress, Site changed, Supplier<Edit> change) {
    Draft draft = progress.best();
    for (Site site : draft.sites()) {
      if (site.id() == changed.id() || progress.exhausted()) {
        continue;
      }
      String name = Statements.assigned(site.statement());
      if (!isReceiverElsewhere(draft, name, changed) && progress.offer(change.get().remove(site))) {
        return true;
      } else if (name == null) {
        continue;
      }
      for (Expr other : draft.holders(site.block(), site.index(), draft.typeOf(name))) {
        if (progress.offer(change.get().remove(site).substitute(name, other))) {
          return true;
        }
      }
    }
    return false;
  }

  /** To delete such a variable is to delete its calls too, which one change seldom makes up for. */
  private static boolean isReceiverElsewhere(Draft draft, @Nullable String name, Site changed) {
    for (Site site : draft.sites()) {
      if (name != null
          && site.id() != changed.id()
          && Statements.value(site.statement()) instanceof Expr.Call call
          && name.equals(Statements.nameOf(call.target()))) {
        return true;
      }
    }
    return false;
  }
}
