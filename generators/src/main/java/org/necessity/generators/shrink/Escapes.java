package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.necessity.generators.shrink.Draft.Block;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/**
 * Passes that leave a local minimum. Each makes a change that is no gain in itself, for the sake of
 * a deletion that it allows.
 */
final class Escapes {
  /** How many places a statement is moved within its block. */
  private static final int REACH = 6;

  private static final int BINDINGS = 4;

  private Escapes() {}

  static void rewireAndDelete(Progress progress) {
    changeAndDelete(progress, Variants::rewired);
  }

  static void replaceCallAndDelete(Progress progress) {
    changeAndDelete(progress, Variants::otherCalls);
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
  private static List<Integer> placesFor(Site site) {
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

  /**
   * Moves calls into and out of callbacks, where the objects that they need may be at hand without
   * a field, and shrinks from there.
   */
  static void relocateAndShrink(Progress progress, Consumer<Progress> shrink) {
    Draft draft = progress.best();
    for (Site site : draft.sites()) {
      if (draft.operationAt(site) == null) {
        continue;
      }
      List<Site> tail = tail(site);
      for (Block target : draft.blocks()) {
        if (target.id() != site.block().id()
            && (isInCallback(draft, target) || isInCallback(draft, site.block()))
            && (relocate(progress, tail, target, shrink)
                || (tail.size() > 1 && relocate(progress, List.of(site), target, shrink)))) {
          return;
        }
      }
    }
  }

  private static boolean isInCallback(Draft draft, Block block) {
    Signature signature = block.signature();
    return signature != null && draft.vocabulary().isCallback(signature.name());
  }

  /** A statement and the rest of its block, but for a {@code return}. */
  private static List<Site> tail(Site site) {
    return site.block().sites().subList(site.index(), end(site.block()));
  }

  private static int end(Block block) {
    int size = block.statements().size();
    return size > 0 && block.statements().get(size - 1) instanceof Stmt.Return ? size - 1 : size;
  }

  private static boolean relocate(
      Progress progress, List<Site> sites, Block target, Consumer<Progress> shrink) {
    Draft draft = progress.best();
    List<Stmt> moved = new ArrayList<>();
    for (Site site : sites) {
      moved.add(site.statement());
    }
    List<String> free = new ArrayList<>(Statements.mentions(moved));
    free.retainAll(sites.get(0).scope());
    for (int place = end(target); place >= 0 && !progress.exhausted(); place--) {
      List<List<Expr>> holders = new ArrayList<>();
      for (String name : free) {
        holders.add(draft.holders(target, place, draft.typeOf(name)));
      }
      for (List<Expr> binding : Choices.product(holders, BINDINGS)) {
        Map<String, Expr> values = new HashMap<>();
        for (int i = 0; i < free.size(); i++) {
          values.put(free.get(i), binding.get(i));
        }
        Client proposal =
            draft
                .edit()
                .remove(sites)
                .insert(target, place, Statements.substitute(moved, values))
                .client();
        if (progress.admits(proposal)) {
          Progress branch = progress.branch(proposal);
          shrink.accept(branch);
          if (progress.join(branch)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
