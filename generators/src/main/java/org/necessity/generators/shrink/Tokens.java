package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;

/**
 * Clears an object where it serves only to be recognised, as a password does. It is set in one
 * place and shown in another, so neither argument can change alone.
 */
final class Tokens {
  private record Use(Site site, int operand) {}

  private Tokens() {}

  /** Puts null in the place of all the arguments that read one variable, or of two of them. */
  static void clearTogether(Progress progress) {
    for (List<Use> uses : argumentsByVariable(progress.best()).values()) {
      if (uses.size() > 2 && clear(progress, uses)) {
        return;
      }
      for (int second = uses.size() - 1; second > 0 && !progress.exhausted(); second--) {
        for (int first = second - 1; first >= 0; first--) {
          if (clear(progress, List.of(uses.get(first), uses.get(second)))) {
            return;
          }
        }
      }
    }
  }

  private static Map<String, List<Use>> argumentsByVariable(Draft draft) {
    Map<String, List<Use>> uses = new LinkedHashMap<>();
    for (Site site : draft.sites()) {
      List<Expr> operands = Statements.operands(site.statement());
      int first = Statements.firstArgument(site.statement());
      for (int i = first; i < operands.size(); i++) {
        String name = Statements.nameOf(operands.get(i));
        if (name != null && Vocabulary.zero(draft.typeOf(name)) instanceof Expr.NullLit) {
          uses.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Use(site, i));
        }
      }
    }
    return uses;
  }

  private static boolean clear(Progress progress, List<Use> uses) {
    Edit edit = progress.best().edit();
    Map<Integer, Stmt> changed = new HashMap<>();
    for (Use use : uses) {
      Stmt before = changed.getOrDefault(use.site().id(), use.site().statement());
      Stmt after = Statements.withOperand(before, use.operand(), Statements.NULL);
      changed.put(use.site().id(), after);
      edit.replace(use.site(), after);
    }
    return progress.offer(edit);
  }
}
