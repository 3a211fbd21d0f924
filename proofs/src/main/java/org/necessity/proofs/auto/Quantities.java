package org.necessity.proofs.auto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/**
 * Which integer fields measure the same thing, judged by name: those that the code or a spec
 * compares, adds, assigns or passes to one another, or that one method updates. Guesses compare a
 * balance with a total, then, but not with a date.
 */
final class Quantities {
  private final LooModule module;
  private final Map<String, String> parents = new HashMap<>();

  Quantities(LooModule module) {
    this.module = module;
    for (ClassDecl type : module.classes()) {
      type.ghosts().forEach(ghost -> flows(ghost.body(), ghost.signature().name()));
      method(type.constructorOrDefault());
      type.methods().forEach(this::method);
    }
    module.specs().forEach(spec -> spec.claim().assertions().forEach(this::scan));
  }

  boolean related(Expr a, Expr b) {
    Set<String> kinds = names(a).map(this::root).collect(Collectors.toSet());
    return names(b).map(this::root).anyMatch(kinds::contains);
  }

  private void method(ClassDecl.MethodDecl method) {
    List<String> updated = new ArrayList<>();
    for (Stmt statement : Assertions.statements(method.body()).toList()) {
      Trees.expressions(statement).forEach(this::scan);
      if (statement instanceof Stmt.Assign s) {
        join(Stream.concat(names(s.place()), names(s.value())));
        if (s.update() != null || s.value() instanceof Expr.Binary) {
          names(s.place()).forEach(updated::add);
        }
      } else if (statement instanceof Stmt.Return s && s.value() != null) {
        flows(s.value(), method.signature().name());
      }
    }
    join(updated.stream());
  }

  private void flows(Expr value, String into) {
    scan(value);
    join(Stream.concat(names(value), Stream.of(into)));
  }

  private void scan(Expr expr) {
    if (expr instanceof Expr.Binary e && !e.operator().isConnective()) {
      join(names(e));
    }
    for (ClassDecl type : module.classes()) {
      if (expr instanceof Expr.Call call) {
        type.method(call.name()).ifPresent(method -> pass(call.args(), method));
      } else if (expr instanceof Expr.New creation && creation.className().equals(type.name())) {
        pass(creation.args(), type.constructorOrDefault());
      }
    }
    Trees.children(expr).forEach(this::scan);
  }

  private void pass(List<Expr> args, ClassDecl.MethodDecl method) {
    List<Param> params = method.signature().params();
    for (int i = 0; i < Math.min(args.size(), params.size()); i++) {
      join(Stream.concat(names(args.get(i)), Stream.of(params.get(i).name())));
    }
  }

  /** The variables, fields and results whose values make up that of an expression. */
  private static Stream<String> names(Expr expr) {
    if (expr instanceof Expr.Var e) {
      return Stream.of(e.name());
    } else if (expr instanceof Expr.Field e) {
      return Stream.of(e.name());
    } else if (expr instanceof Expr.Call e) {
      return Stream.of(e.name());
    } else if (expr instanceof Expr.Index e) {
      return names(e.target());
    }
    return Trees.children(expr).stream()
        .skip(expr instanceof Expr.Conditional ? 1 : 0)
        .flatMap(Quantities::names);
  }

  private void join(Stream<String> names) {
    List<String> roots = names.map(this::root).distinct().toList();
    roots.stream().skip(1).forEach(root -> parents.put(root, roots.get(0)));
  }

  private String root(String name) {
    String root = name;
    while (parents.containsKey(root)) {
      root = parents.get(root);
    }
    return root;
  }
}
