package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.generators.shrink.Draft.Block;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/** Which statements of a block depend on which. */
final class Sites {
  private Sites() {}

  /** A statement and those that make its operands, if all of them can go before an earlier one. */
  static List<Site> hoistable(Site later, Site earlier) {
    List<Site> needed = new ArrayList<>(List.of(later));
    Set<String> read = Trees.reads(later.statement());
    for (int i = later.index() - 1; i > earlier.index(); i--) {
      Site between = later.block().sites().get(i);
      if (read.contains(Statements.assigned(between.statement()))) {
        needed.add(0, between);
        read.addAll(Trees.reads(between.statement()));
      }
    }
    return read.contains(Statements.assigned(earlier.statement())) ? List.of() : needed;
  }

  static List<Stmt> statements(List<Site> sites) {
    List<Stmt> statements = new ArrayList<>();
    for (Site site : sites) {
      statements.add(site.statement());
    }
    return statements;
  }

  /** Where in a block a variable is declared, if it is. */
  static @Nullable Site declaration(Block block, @Nullable String name) {
    for (Site site : block.sites()) {
      if (name != null && name.equals(Statements.assigned(site.statement()))) {
        return site;
      }
    }
    return null;
  }
}
