package org.necessity.proofs.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/**
 * The most that a piece of code can do, read off its text. A call on another object is taken to run
 * any method of that name.
 */
final class Effects {
  /**
   * Bounds on a change to the heap.
   *
   * @param writes the fields that may change in objects that exist already
   * @param ownWrites further fields that may change, but only in the code's own {@code this}
   * @param makes the classes of the objects that may be made; "Object" for any external one
   */
  record Change(Set<Slot> writes, Set<Slot> ownWrites, Set<String> makes, boolean callsBack) {
    static final Change EXTERNAL =
        new Change(Set.of(), Set.of(), Set.of(Type.OBJECT.name()), false);
  }

  private final LooModule module;
  private final List<Member> members;
  private final Set<String> returning = new HashSet<>();

  Effects(LooModule module) {
    this.module = module;
    this.members = Member.all(module);
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Member member : members) {
        if (!neverEnds(member.method().body())) {
          grew |= returning.add(member.name());
        }
      }
    }
  }

  /** False if every call of a method with that name recurses for ever. */
  boolean mayReturn(String name) {
    return returning.contains(name) || module.externalMethod(name).isPresent();
  }

  private boolean neverEnds(List<Stmt> block) {
    return block.stream()
        .takeWhile(statement -> Trees.blocks(statement).isEmpty())
        .takeWhile(statement -> !(statement instanceof Stmt.Return))
        .anyMatch(
            statement ->
                statement instanceof Stmt.Eval eval
                    && eval.expr() instanceof Expr.Call call
                    && !mayReturn(call.name()));
  }

  static boolean runsCode(Expr expr) {
    return expr instanceof Expr.Call
        || expr instanceof Expr.New
        || Trees.children(expr).stream().anyMatch(Effects::runsCode);
  }

  /** What statements of a class's method can do, with everything that they call. */
  Change of(ClassDecl owner, List<Stmt> block) {
    Scan scan = new Scan();
    scan.block(owner, block, Self.SAME);
    return scan.finish();
  }

  /** What a call of a member can do. */
  Change of(Member called) {
    Scan scan = new Scan();
    scan.run(called, Self.SAME);
    return scan.finish();
  }

  /** What a client can do, by any number of steps. */
  Change ofClient() {
    Scan scan = new Scan();
    scan.makes.add(Type.OBJECT.name());
    Member.entries(module).forEach(entry -> scan.run(entry, Self.ANY));
    return scan.finish();
  }

  /** What {@code this} is, in some code that the change runs. */
  private enum Self {
    /** The {@code this} of the code whose change it is. */
    SAME,
    /** An object made during the change. */
    NEW,
    ANY
  }

  private final class Scan {
    private final Set<Slot> writes = new LinkedHashSet<>();
    private final Set<Slot> ownWrites = new LinkedHashSet<>();
    private final Set<String> makes = new LinkedHashSet<>();
    private final Set<String> seen = new HashSet<>();
    private final Deque<Runnable> open = new ArrayDeque<>();
    private boolean callsBack;

    void run(Member member, Self receiver) {
      Self self = member.isConstructor() ? Self.NEW : receiver;
      if (member.isConstructor()) {
        makes.add(member.owner().name());
      }
      if (seen.add(member + " on " + self)) {
        open.add(() -> block(member.owner(), member.method().body(), self));
      }
    }

    Change finish() {
      while (!open.isEmpty()) {
        open.pop().run();
      }
      return new Change(writes, ownWrites, makes, callsBack);
    }

    void block(ClassDecl owner, List<Stmt> block, Self self) {
      for (Stmt statement : block) {
        if (statement instanceof Stmt.Assign assign) {
          write(owner, assign.place(), self);
        }
        Trees.expressions(statement).forEach(expr -> expression(owner, expr, self));
        Trees.blocks(statement).forEach(nested -> block(owner, nested, self));
      }
    }

    private void write(ClassDecl owner, Expr place, Self self) {
      if (place instanceof Expr.Index entry) {
        write(owner, entry.target(), self);
      } else if (place instanceof Expr.Field field) {
        // Fields are private, so the field is one of the class whose code this is.
        Slot slot = Slot.of(owner, owner.field(field.name()).orElseThrow());
        Self written = field.target() instanceof Expr.This ? self : Self.ANY;
        if (written != Self.NEW) {
          (written == Self.SAME ? ownWrites : writes).add(slot);
        }
      }
    }

    private void expression(ClassDecl owner, Expr expr, Self self) {
      if (expr instanceof Expr.Call call && call.target() instanceof Expr.This) {
        run(new Member(owner, owner.method(call.name()).orElseThrow()), self);
      } else if (expr instanceof Expr.Call call) {
        callsBack |= module.externalMethod(call.name()).isPresent();
        members.stream()
            .filter(member -> member.name().equals(call.name()))
            .forEach(member -> run(member, Self.ANY));
      } else if (expr instanceof Expr.New creation) {
        makes.add(creation.className());
        module
            .classNamed(creation.className())
            .ifPresent(type -> run(new Member(type, type.constructorOrDefault()), Self.NEW));
      }
      Trees.children(expr).forEach(child -> expression(owner, child, self));
    }
  }
}
