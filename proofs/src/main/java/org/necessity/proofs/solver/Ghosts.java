package org.necessity.proofs.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.GhostDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** What the value of each ghost depends on, through all the ghosts that it uses. */
public final class Ghosts {
  private record Ghost(String owner, String name) {}

  private static final class Body {
    final Set<Ghost> uses = new LinkedHashSet<>();
    final Set<Slot> reads = new LinkedHashSet<>();
    boolean classical = true;
  }

  private final Typing typing;
  private final Map<Ghost, Body> bodies = new HashMap<>();
  private final Map<Ghost, Set<Ghost>> reached = new HashMap<>();

  public Ghosts(LooModule module) {
    typing = new Typing(module);
    for (ClassDecl type : module.classes()) {
      for (GhostDecl ghost : type.ghosts()) {
        Map<String, Type> scope =
            Typing.extend(Map.of("this", new Type.Named(type.name())), ghost.signature().params());
        Body body = new Body();
        scan(ghost.body(), scope, body);
        bodies.put(new Ghost(type.name(), ghost.signature().name()), body);
      }
    }
  }

  private void scan(Expr expr, Map<String, Type> scope, Body body) {
    if (expr instanceof Expr.Field || expr instanceof Expr.Call) {
      ClassDecl owner = owner(expr, scope);
      ClassDecl.FieldDecl field =
          expr instanceof Expr.Field e ? owner.field(e.name()).orElse(null) : null;
      if (field != null) {
        body.reads.add(Slot.of(owner, field));
      } else {
        String name = expr instanceof Expr.Call e ? e.name() : ((Expr.Field) expr).name();
        body.uses.add(new Ghost(owner.name(), name));
      }
    }
    body.classical &=
        !(expr instanceof Expr.Access
            || expr instanceof Expr.Inside
            || expr instanceof Expr.Calls
            || expr instanceof Expr.Quantified);
    Map<String, Type> inner =
        expr instanceof Expr.Quantified e ? Typing.extend(scope, e.variables()) : scope;
    Trees.children(expr).forEach(child -> scan(child, inner, body));
  }

  private ClassDecl owner(Expr member, Map<String, Type> scope) {
    Type target = typing.typeOf(Trees.children(member).get(0), scope);
    return Objects.requireNonNull(typing.classNamed(((Type.Named) target).name()));
  }

  /**
   * Whether an expression, with the ghosts in it, depends only on its variables and on fields: it
   * has no quantifier, and does not speak of access or calls.
   */
  public boolean isClassical(Expr expr, Map<String, Type> scope) {
    Body body = new Body();
    scan(expr, scope, body);
    return body.classical
        && body.uses.stream().allMatch(ghost -> isClassical(ghost.owner(), ghost.name()));
  }

  boolean isClassical(String owner, String name) {
    return withUses(new Ghost(owner, name)).allMatch(ghost -> body(ghost).classical);
  }

  /** Whether it is recursive or uses a ghost that is. Any other ghost can be written out. */
  boolean mayRecurse(String owner, String name) {
    return withUses(new Ghost(owner, name)).anyMatch(ghost -> reachedFrom(ghost).contains(ghost));
  }

  Set<Slot> reads(String owner, String name) {
    return withUses(new Ghost(owner, name))
        .flatMap(ghost -> body(ghost).reads.stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private Stream<Ghost> withUses(Ghost ghost) {
    return Stream.concat(Stream.of(ghost), reachedFrom(ghost).stream());
  }

  private Set<Ghost> reachedFrom(Ghost start) {
    return reached.computeIfAbsent(
        start,
        unused -> {
          Set<Ghost> found = new LinkedHashSet<>();
          Deque<Ghost> open = new ArrayDeque<>(body(start).uses);
          while (!open.isEmpty()) {
            Ghost next = open.pop();
            if (found.add(next)) {
              open.addAll(body(next).uses);
            }
          }
          return found;
        });
  }

  private Body body(Ghost ghost) {
    return Objects.requireNonNull(bodies.get(ghost));
  }
}
