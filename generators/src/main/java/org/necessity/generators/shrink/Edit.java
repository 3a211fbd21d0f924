package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.necessity.generators.shrink.Draft.Block;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/** Changes to a draft, all stated in terms of the draft as it is, and made at once. */
final class Edit {
  private record Insertion(Block block, int index, List<Stmt> statements) {}

  private final Draft draft;
  private final Map<Integer, List<Stmt>> replacements = new HashMap<>();
  private final List<Insertion> insertions = new ArrayList<>();
  private final Map<String, Expr> substitution = new HashMap<>();

  Edit(Draft draft) {
    this.draft = draft;
  }

  Edit replace(Site site, List<Stmt> statements) {
    replacements.put(site.id(), statements);
    return this;
  }

  Edit replace(Site site, Stmt statement) {
    return replace(site, List.of(statement));
  }

  Edit remove(Site site) {
    return replace(site, List.of());
  }

  Edit remove(List<Site> sites) {
    for (Site site : sites) {
      remove(site);
    }
    return this;
  }

  /** Puts statements before the one at an index, or at the end. */
  Edit insert(Block block, int index, List<Stmt> statements) {
    insertions.add(new Insertion(block, index, statements));
    return this;
  }

  /** Puts a value wherever a variable is read. */
  Edit substitute(String variable, Expr value) {
    substitution.put(variable, value);
    return this;
  }

  Client client() {
    Iterator<Block> bodies = draft.bodies().iterator();
    List<Stmt> main = body(bodies.next());
    List<ClassDecl> classes = new ArrayList<>();
    for (ClassDecl type : draft.client().classes()) {
      List<MethodDecl> routines = new ArrayList<>();
      for (MethodDecl routine : Classes.routines(type)) {
        routines.add(Classes.withBody(routine, body(bodies.next())));
      }
      classes.add(Classes.withRoutines(type, routines));
    }
    return new Client(classes, main);
  }

  private List<Stmt> body(Block block) {
    List<Stmt> body = rebuild(block);
    return substitution.isEmpty() ? body : Statements.substitute(body, substitution);
  }

  private List<Stmt> rebuild(Block block) {
    List<Stmt> statements = new ArrayList<>();
    for (Site site : block.sites()) {
      addInserted(block, site.index(), statements);
      List<Stmt> replacement = replacements.get(site.id());
      if (replacement == null) {
        statements.add(withBlocks(site.statement(), site));
      } else if (replacement.size() == 1 && hasBlocksOf(replacement.get(0), site)) {
        statements.add(withBlocks(replacement.get(0), site));
      } else {
        statements.addAll(replacement);
      }
    }
    addInserted(block, block.sites().size(), statements);
    return statements;
  }

  /** Whether only a condition has changed, so that changes inside the blocks still apply. */
  @SuppressWarnings("ReferenceEquality") // Equal blocks elsewhere in the client are not meant.
  private static boolean hasBlocksOf(Stmt statement, Site site) {
    List<List<Stmt>> blocks = Trees.blocks(statement);
    return !blocks.isEmpty()
        && blocks.size() == site.nested().size()
        && blocks.get(0) == site.nested().get(0).statements();
  }

  private Stmt withBlocks(Stmt statement, Site site) {
    if (site.nested().isEmpty()) {
      return statement;
    }
    Iterator<Block> nested = site.nested().iterator();
    return Statements.mapBlocks(statement, unused -> rebuild(nested.next()));
  }

  private void addInserted(Block block, int index, List<Stmt> statements) {
    for (Insertion insertion : insertions) {
      if (insertion.block().id() == block.id() && insertion.index() == index) {
        statements.addAll(insertion.statements());
      }
    }
  }
}
