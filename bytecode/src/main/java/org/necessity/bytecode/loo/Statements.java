package org.necessity.bytecode.loo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.necessity.bytecode.loo.support.Table;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;

/** Compiles the statements of one method's body. */
final class Statements {
  private static final int NO_SITE = -1;

  private final Frame frame;
  private final Code code;
  private final Sites sites;

  /** A probe that was passed if, and only if, control gets here. */
  private int site = NO_SITE;

  Statements(Frame frame) {
    this.frame = frame;
    this.code = frame.code;
    this.sites = frame.unit.sites();
  }

  void body(Position header, List<Stmt> body) {
    frame.enter();
    site = frame.hit();
    sites.line(header, site);
    block(body);
    frame.before(null);
    frame.leave(null);
    frame.end();
  }

  private void block(List<Stmt> block) {
    int slots = code.slots();
    Set<String> outer = Set.copyOf(frame.variables.keySet());
    Set<String> readLater = frame.readLater;
    List<Set<String>> readAfter = readAfterEach(block, readLater);
    for (int i = 0; i < block.size(); i++) {
      frame.readLater = readAfter.get(i);
      statement(block.get(i));
    }
    frame.readLater = readLater;
    frame.variables.keySet().retainAll(outer);
    code.release(slots);
  }

  /** For each statement of a block, the names that the statements after it read. */
  private List<Set<String>> readAfterEach(List<Stmt> block, Set<String> afterBlock) {
    List<Set<String>> read = new ArrayList<>(Collections.nCopies(block.size(), afterBlock));
    Set<String> later = new HashSet<>(afterBlock);
    for (int i = block.size() - 1; i >= 0 && frame.showsVariables(); i--) {
      read.set(i, Set.copyOf(later));
      later.addAll(Trees.reads(block.get(i)));
    }
    return read;
  }

  private void statement(Stmt statement) {
    if (site == NO_SITE) {
      site = frame.hit();
    }
    sites.line(statement.at(), site);
    Label start = new Label();
    if (statement instanceof Stmt.While) {
      code.mark(start);
    }
    int slots = code.slots();
    frame.before(statement);
    frame.discardsResult = statement instanceof Stmt.Eval;
    if (statement instanceof Stmt.Assign s
        && s.place() instanceof Expr.Var local
        && !frame.variables.containsKey(local.name())) {
      Operand value = frame.value(s.value());
      code.push(value);
      code.release(slots);
      frame.variables.put(local.name(), code.pop(Typing.ofLocal(value.type())));
    } else {
      perform(statement, start);
      code.release(slots);
    }
    if (!(statement instanceof Stmt.Assign s) || hasCall(s.place()) || hasCall(s.value())) {
      site = NO_SITE;
    }
  }

  private static boolean hasCall(Expr expr) {
    for (Expr child : Trees.children(expr)) {
      if (hasCall(child)) {
        return true;
      }
    }
    return expr instanceof Expr.Call || expr instanceof Expr.New;
  }

  private void perform(Stmt statement, Label start) {
    if (statement instanceof Stmt.Assign s) {
      assign(s);
    } else if (statement instanceof Stmt.Eval s) {
      frame.value(s.expr());
    } else if (statement instanceof Stmt.Return s) {
      Expr value = s.value();
      frame.leave(value == null ? null : frame.value(value));
    } else if (statement instanceof Stmt.Require s) {
      frame.test(s.condition(), false, frame.failure(Outcome.REQUIRE));
    } else if (statement instanceof Stmt.If s) {
      Label otherwise = new Label();
      Label done = new Label();
      Set<String> readLater = frame.readLater;
      frame.alsoReadLater(s.then());
      frame.alsoReadLater(s.otherwise());
      frame.test(s.condition(), false, otherwise);
      frame.readLater = readLater;
      arm(s.then());
      code.jump(done);
      code.mark(otherwise);
      arm(s.otherwise());
      code.mark(done);
    } else if (statement instanceof Stmt.While s) {
      Label done = new Label();
      frame.alsoReadLater(List.of(s));
      frame.test(s.condition(), false, done);
      frame.turn();
      arm(s.body());
      code.jump(start);
      code.mark(done);
    }
  }

  private void arm(List<Stmt> block) {
    site = frame.hit();
    block(block);
  }

  private void assign(Stmt.Assign assign) {
    if (assign.place() instanceof Expr.Var place) {
      Operand local = frame.variable(place.name());
      code.move(frame.convert(newValue(assign, local), local.type()), local);
    } else if (assign.place() instanceof Expr.Field place) {
      // As in Java, `:=` checks its object only once the value, with its callbacks, is there.
      Operand owner = frame.value(place.target());
      Operand old = assign.update() == null ? Operand.NULL : frame.read(owner, place.name());
      frame.write(owner, place.name(), newValue(assign, old));
    } else {
      assignEntry(assign, (Expr.Index) assign.place());
    }
  }

  private Operand newValue(Stmt.Assign assign, Operand old) {
    Operand value = frame.value(assign.value());
    Operator update = assign.update();
    return update == null ? value : frame.arithmetic(update, old, value);
  }

  private void assignEntry(Stmt.Assign assign, Expr.Index place) {
    List<Operand> path = frame.path(place);
    Operand table = path.get(0);
    for (Operand outerKey : path.subList(1, path.size() - 1)) {
      code.push(table);
      frame.withKey("enter", table, outerKey);
      code.call(Table.class, "open");
      table = code.pop(((Type.MapOf) table.type()).value());
    }
    Type.MapOf map = (Type.MapOf) table.type();
    Operand key = path.get(path.size() - 1);
    Operand old = assign.update() == null ? Operand.NULL : frame.entry(table, key);
    Operand value = frame.convert(newValue(assign, old), map.value());
    code.push(table);
    frame.withKey("enter", table, key);
    code.push(frame.run, Operand.small(probe(place)));
    code.pushWide(value);
    code.call(Table.class, Type.isReference(map.value()) ? "putRef" : "putInt");
  }

  private int probe(Expr place) {
    return place instanceof Expr.Index entry
        ? probe(entry.target())
        : sites.field(frame.self.type().toString(), ((Expr.Field) place).name());
  }
}
