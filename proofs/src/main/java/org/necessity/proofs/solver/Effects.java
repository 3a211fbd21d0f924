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
 * The most that a piece of code can do, read off its text. A call is taken to run any method of
 * that name.
 */
final class Effects {
  /**
   * Bounds on a change to the heap.
   *
   * @param writes the fields that may change in objects that exist already
   * @param makes the classes of the objects that may be made; "Object" for any external one
   */
  record Change(Set<Slot> writes, Set<String> makes, boolean callsBack) {
    static final Change EXTERNAL = new Change(Set.of(), Set.of(Type.OBJECT.name()), false);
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

  /** What statements of a class's method can do, with everything that they call. */
  Change of(ClassDecl owner, List<Stmt> block) {
    Scan scan = new Scan();
    scan.block(owner, block, false);
    return scan.finish();
  }

  /** What a call that runs one of these members can do. */
  Change of(List<Member> called) {
    Scan scan = new Scan();
    called.forEach(scan::run);
    return scan.finish();
  }

  /** What a client can do, by any number of steps. */
  Change ofClient() {
    Change change = of(Member.entries(module));
    Set<String> makes = new LinkedHashSet<>(change.makes());
    makes.add(Type.OBJECT.name());
    return new Change(change.writes(), makes, change.callsBack());
  }

  private final class Scan {
    private final Set<Slot> writes = new LinkedHashSet<>();
    private final Set<String> makes = new LinkedHashSet<>();
    private final Set<String> seen = new HashSet<>();
    private final Deque<Member> open = new ArrayDeque<>();
    private boolean callsBack;

    void run(Member member) {
      if (seen.add(member.toString())) {
        open.add(member);
      }
    }

    Change finish() {
      while (!open.isEmpty()) {
        Member member = open.pop();
        if (member.isConstructor()) {
          makes.add(member.owner().name());
        }
        block(member.owner(), member.method().body(), member.isConstructor());
      }
      return new Change(writes, makes, callsBack);
    }

    void block(ClassDecl owner, List<Stmt> block, boolean thisIsNew) {
      for (Stmt statement : block) {
        if (statement instanceof Stmt.Assign assign) {
          Expr place = assign.place();
          while (place instanceof Expr.Index entry) {
            place = entry.target();
          }
          // Fields are private, so the field is one of the class whose code this is.
          if (place instanceof Expr.Field field
              && !(thisIsNew && field.target() instanceof Expr.This)) {
            writes.add(Slot.of(owner, owner.field(field.name()).orElseThrow()));
          }
        }
        Trees.expressions(statement).forEach(this::expression);
        Trees.blocks(statement).forEach(nested -> block(owner, nested, thisIsNew));
      }
    }

    private void expression(Expr expr) {
      if (expr instanceof Expr.Call call) {
        callsBack |= module.externalMethod(call.name()).isPresent();
        members.stream().filter(member -> member.name().equals(call.name())).forEach(this::run);
      } else if (expr instanceof Expr.New creation) {
        makes.add(creation.className());
        module
            .classNamed(creation.className())
            .ifPresent(type -> run(new Member(type, type.constructorOrDefault())));
      }
      Trees.children(expr).forEach(this::expression);
    }
  }
}
