package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.List;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Stmt;

/** Passes that change which value a statement uses. */
final class Rewiring {
  private Rewiring() {}

  /** Deletes the statement that makes a value, and lets another take its place. */
  static void mergeObjects(Progress progress) {
    progress.atEachSite(
        site -> {
          String name = Statements.assigned(site.statement());
          if (name == null) {
            return false;
          }
          Draft draft = progress.best();
          for (Expr other : standIns(draft, site, name)) {
            if (progress.offer(draft.edit().remove(site).substitute(name, other))) {
              return true;
            }
          }
          return mergeWithLater(progress, site, name);
        });
  }

  private static List<Expr> standIns(Draft draft, Site site, String name) {
    String type = draft.typeOf(name);
    Expr value = ((Stmt.Assign) site.statement()).value();
    List<Expr> others = new ArrayList<>();
    if (!Statements.isCall(value)) {
      others.add(value instanceof Expr.Cast cast ? cast.operand() : value);
    }
    // A client's own object is often there only to be somebody.
    boolean own = Classes.named(draft.client().classes(), type) != null;
    others.addAll(draft.holders(site.block(), site.index(), own ? Vocabulary.OBJECT : type));
    if (type.equals(Vocabulary.BOOL)) {
      others.add(new Expr.BoolLit(Statements.AT, true));
    } else if (draft.vocabulary().isJava()) {
      // In Java a literal is an object too.
      draft.sites().stream()
          .flatMap(each -> Statements.operands(each.statement()).stream())
          .filter(operand -> operand instanceof Expr.TextLit || operand instanceof Expr.IntLit)
          .distinct()
          .forEach(others::add);
      others.add(new Expr.IntLit(Statements.AT, 0));
    }
    return others;
  }

  /** Makes a later value early, in place of this one. */
  private static boolean mergeWithLater(Progress progress, Site site, String name) {
    Draft draft = progress.best();
    List<Site> sites = site.block().sites();
    for (Site later : sites.subList(site.index() + 1, sites.size())) {
      String other = Statements.assigned(later.statement());
      if (other != null
          && draft.vocabulary().mayBe(draft.typeOf(other), draft.typeOf(name))
          && progress.offer(
              draft
                  .edit()
                  .replace(site, later.statement())
                  .remove(later)
                  .substitute(name, Statements.variable(other)))) {
        return true;
      }
    }
    return false;
  }

  /** Puts null, zero or false in the place of each argument. */
  static void clearArguments(Progress progress) {
    progress.atEachSite(
        site -> {
          Draft draft = progress.best();
          List<Expr> operands = Statements.operands(site.statement());
          int first = Statements.firstArgument(site.statement());
          for (int i = first; i < operands.size(); i++) {
            for (Expr simpler : simpler(operands.get(i), draft, site)) {
              Stmt changed = Statements.withOperand(site.statement(), i, simpler);
              if (progress.offer(draft.edit().replace(site, changed))) {
                return true;
              }
            }
          }
          return draft.vocabulary().isJava() && dropArgument(progress, site);
        });
  }

  /** Shortens a Java array, or a list of arguments of variable length. */
  private static boolean dropArgument(Progress progress, Site site) {
    List<Expr> args = Statements.arguments(Statements.value(site.statement()));
    for (int i = args.size() - 1; i >= 0; i--) {
      List<Expr> fewer = new ArrayList<>(args);
      fewer.remove(i);
      Stmt changed = Statements.withArguments(site.statement(), fewer);
      if (progress.offer(progress.best().edit().replace(site, changed))) {
        return true;
      }
    }
    return false;
  }

  private static List<Expr> simpler(Expr operand, Draft draft, Site site) {
    if (operand instanceof Expr.TextLit text) {
      String value = text.value();
      int half = value.offsetByCodePoints(0, value.codePointCount(0, value.length()) / 2);
      List<Expr> shorter = new ArrayList<>();
      for (String part : List.of("", "a", value.substring(0, half), value.substring(half))) {
        shorter.add(new Expr.TextLit(Statements.AT, part));
      }
      return shorter;
    } else if (operand instanceof Expr.DecimalLit) {
      return List.of(new Expr.DecimalLit(Statements.AT, 0), new Expr.DecimalLit(Statements.AT, 1));
    } else if (operand instanceof Expr.NullLit || operand instanceof Expr.IntLit) {
      return List.of();
    }
    return List.of(Vocabulary.zero(draft.typeOf(operand, site.block())));
  }

  /** Writes an integer that the client computes as a literal. */
  static void inlineIntegers(Progress progress) {
    progress.atEachSite(
        site -> {
          Draft draft = progress.best();
          String name = Statements.assigned(site.statement());
          if (name == null
              || !draft.typeOf(name).equals(Vocabulary.INT)
              || !progress.admits(bounded(draft, site, name, Long.MAX_VALUE))) {
            return false;
          }
          Expr value = new Expr.IntLit(Statements.AT, valueOf(progress, site, name));
          return progress.offer(draft.edit().remove(site).substitute(name, value));
        });
  }

  /** The oracle only says yes or no, but a {@code require} turns that into a comparison. */
  private static long valueOf(Progress progress, Site site, String name) {
    long low = Long.MIN_VALUE;
    long high = Long.MAX_VALUE;
    while (low < high) {
      long middle = (low >> 1) + (high >> 1) + (low & high & 1);
      if (progress.admits(bounded(progress.best(), site, name, middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private static Client bounded(Draft draft, Site site, String name, long bound) {
    Position at = Statements.AT;
    Expr test =
        new Expr.Binary(at, Operator.LE, Statements.variable(name), new Expr.IntLit(at, bound));
    return draft
        .edit()
        .insert(site.block(), site.index() + 1, List.of(new Stmt.Require(at, test)))
        .client();
  }
}
