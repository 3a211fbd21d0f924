package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.necessity.generators.shrink.Draft.Block;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;

/**
 * Passes that spare a callback its fields and its counter. Each makes a change that is no gain in
 * itself, and shrinks from there.
 */
final class Callbacks {
  /** How many ways are tried to find, in a new place, the variables that a statement reads. */
  private static final int BINDINGS = 4;

  private Callbacks() {}

  /** Moves calls into and out of callbacks, to where their operands are at hand. */
  static void relocateAndShrink(Progress progress) {
    Draft draft = progress.best();
    for (Site site : draft.sites()) {
      if (draft.operationAt(site) == null) {
        continue;
      }
      List<Site> tail = site.block().sites().subList(site.index(), end(site.block()));
      for (Block target : draft.blocks()) {
        if (target.id() != site.block().id()
            && (isInCallback(draft, target) || isInCallback(draft, site.block()))
            && (relocate(progress, tail, target)
                || (tail.size() > 1 && relocate(progress, List.of(site), target)))) {
          return;
        }
      }
    }
  }

  private static boolean isInCallback(Draft draft, Block block) {
    Signature signature = block.signature();
    return signature != null && draft.vocabulary().isCallback(signature.name());
  }

  /** The index of a block's last {@code return}, or else of its end. */
  private static int end(Block block) {
    int size = block.statements().size();
    return size > 0 && block.statements().get(size - 1) instanceof Stmt.Return ? size - 1 : size;
  }

  private static boolean relocate(Progress progress, List<Site> sites, Block target) {
    Draft draft = progress.best();
    for (int place = end(target); place >= 0 && !progress.exhausted(); place--) {
      for (List<Stmt> moved : rebound(draft, sites, target, place)) {
        Edit edit = draft.edit().remove(sites).insert(target, place, moved);
        if (progress.pursue(edit.client(), Pass.Stage.CUT)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Statements as they could read in another place. What is missing there will read as null. */
  private static List<List<Stmt>> rebound(Draft draft, List<Site> sites, Block target, int place) {
    List<Stmt> statements = Sites.statements(sites);
    List<String> free = new ArrayList<>(Statements.mentions(statements));
    free.retainAll(sites.get(0).scope());
    List<List<Expr>> holders = new ArrayList<>();
    for (String name : free) {
      List<Expr> found = draft.holders(target, place, draft.typeOf(name));
      holders.add(found.isEmpty() ? List.of(Vocabulary.zero(draft.typeOf(name))) : found);
    }
    List<List<Stmt>> versions = new ArrayList<>();
    for (List<Expr> binding : Choices.product(holders, BINDINGS)) {
      Map<String, Expr> values = new HashMap<>();
      for (int i = 0; i < free.size(); i++) {
        values.put(free.get(i), binding.get(i));
      }
      versions.add(Statements.substitute(statements, values));
    }
    return versions;
  }

  /** Makes or fetches an object where it is needed, in place of reading it from a field. */
  static void makeOnTheSpot(Progress progress) {
    Draft draft = progress.best();
    for (Site load : draft.sites()) {
      Stmt statement = load.statement();
      Expr value =
          statement instanceof Stmt.Return exit ? exit.value() : Statements.value(statement);
      if (!(value instanceof Expr.Field field)) {
        continue;
      }
      for (Site source : draft.sites()) {
        String made = Statements.assigned(source.statement());
        if (made != null
            && Statements.isCall(Statements.value(source.statement()))
            && draft.vocabulary().mayBe(draft.typeOf(made), draft.typeOf(field.name()))
            && copy(progress, source, load)) {
          return;
        }
      }
    }
  }

  private static boolean copy(Progress progress, Site source, Site load) {
    Draft draft = progress.best();
    String name =
        Objects.requireNonNullElse(Statements.assigned(load.statement()), Draft.VARIABLE + "made");
    for (List<Stmt> copy : rebound(draft, List.of(source), load.block(), load.index())) {
      List<Stmt> statements = new ArrayList<>();
      statements.add(Statements.bind(name, ((Stmt.Assign) copy.get(0)).value()));
      if (load.statement() instanceof Stmt.Return) {
        statements.add(new Stmt.Return(Statements.AT, Statements.variable(name)));
      }
      if (progress.pursue(draft.edit().replace(load, statements).client(), Pass.Stage.CUT)) {
        return true;
      }
    }
    return false;
  }

  /** Lets a second object take one turn of a callback, so that neither has to count. */
  static void splitTurns(Progress progress) {
    Draft draft = progress.best();
    for (Site test : draft.sites()) {
      if (Branches.awaited(test) < 0 || !isInCallback(draft, test.block())) {
        continue;
      }
      List<List<Stmt>> turns = turns(test.statement());
      for (int own = 0; own < turns.size(); own++) {
        for (int other = 0; other < turns.size(); other++) {
          if (own != other && split(progress, test, turns.get(own), turns.get(other))) {
            return;
          }
        }
      }
    }
  }

  /** The branches of a chain of {@code else if}s. */
  private static List<List<Stmt>> turns(Stmt statement) {
    Stmt.If test = (Stmt.If) statement;
    List<List<Stmt>> turns = new ArrayList<>(List.of(test.then()));
    boolean goesOn = test.otherwise().size() == 1 && test.otherwise().get(0) instanceof Stmt.If;
    turns.addAll(goesOn ? turns(test.otherwise().get(0)) : List.of(test.otherwise()));
    return turns;
  }

  private static boolean split(Progress progress, Site test, List<Stmt> own, List<Stmt> other) {
    Draft draft = progress.best();
    String owner = test.block().self();
    ClassDecl second = twin(draft.edit().replace(test, other).client(), owner);
    Client first = draft.edit().replace(test, own).client();
    List<ClassDecl> classes = new ArrayList<>(first.classes());
    classes.add(second);
    Draft supposed = new Draft(draft.vocabulary(), new Client(classes, first.main()));
    String name = Draft.VARIABLE + "twin";
    Stmt birth = Statements.bind(name, new Expr.New(Statements.AT, second.name(), List.of()));
    for (Site site : supposed.sites()) {
      List<Expr> operands = Statements.operands(site.statement());
      for (int i = 0; i < operands.size() && supposed.operationAt(site) != null; i++) {
        if (supposed.typeOf(operands.get(i), site.block()).equals(owner)) {
          Stmt call = Statements.withOperand(site.statement(), i, Statements.variable(name));
          Client proposal = supposed.edit().replace(site, List.of(birth, call)).client();
          if (progress.pursue(proposal, Pass.Stage.CUT)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** A copy of a class under a new name, without its constructor. */
  private static ClassDecl twin(Client client, String name) {
    ClassDecl type = Objects.requireNonNull(Classes.named(client.classes(), name));
    String twin = name + "_";
    while (Classes.named(client.classes(), twin) != null) {
      twin += "_";
    }
    return Classes.rebuilt(type, twin, type.fields(), type.methods());
  }
}
