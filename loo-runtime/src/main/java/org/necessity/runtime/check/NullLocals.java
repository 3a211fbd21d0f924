package org.necessity.runtime.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.necessity.runtime.check.Context.Mode;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/**
 * Gives a module's local that starts as {@code null} the class of what it is later assigned, by
 * writing {@code null as C}. Every later pass can then read a local's type off its declaration.
 */
public final class NullLocals {
  private final Context context;

  /** For each local in scope that started as {@code null}, the least type of its values so far. */
  private final Map<String, Type> assigned = new HashMap<>();

  private NullLocals(Typing typing, ClassDecl owner) {
    // The checker proper reports the errors, once the types are known.
    this.context = new Context(typing, new Problems(), Mode.MODULE, owner);
  }

  /** Takes a module that may have errors. */
  public static LooModule resolve(LooModule module) {
    Typing typing = new Typing(module);
    List<ClassDecl> classes = new ArrayList<>();
    for (ClassDecl type : module.classes()) {
      List<MethodDecl> methods = new ArrayList<>();
      for (MethodDecl method : type.methods()) {
        methods.add(new NullLocals(typing, type).method(method));
      }
      MethodDecl constructor = type.constructor();
      classes.add(
          new ClassDecl(
              type.at(),
              type.name(),
              type.confined(),
              type.supertype(),
              type.fields(),
              type.ghosts(),
              constructor == null ? null : new NullLocals(typing, type).method(constructor),
              List.copyOf(methods)));
    }
    return new LooModule(
        module.at(),
        module.name(),
        module.imports(),
        List.copyOf(classes),
        module.externalMethods(),
        module.specs(),
        module.sources(),
        module.proofs());
  }

  private MethodDecl method(MethodDecl method) {
    context.declare(method.signature().params(), false);
    return new MethodDecl(method.signature(), method.internal(), block(method.body()));
  }

  private List<Stmt> block(List<Stmt> block) {
    List<Stmt> resolved = new ArrayList<>();
    Map<String, Integer> declarations = new HashMap<>();
    for (Stmt statement : block) {
      if (statement instanceof Stmt.If s) {
        resolved.add(new Stmt.If(s.at(), s.condition(), block(s.then()), block(s.otherwise())));
      } else if (statement instanceof Stmt.While s) {
        resolved.add(new Stmt.While(s.at(), s.condition(), block(s.body())));
      } else {
        if (statement instanceof Stmt.Assign s
            && s.place() instanceof Expr.Var local
            && declares(local.name(), s.value())) {
          declarations.put(local.name(), resolved.size());
        }
        resolved.add(statement);
      }
    }
    for (Map.Entry<String, Integer> local : declarations.entrySet()) {
      context.scope.remove(local.getKey());
      if (assigned.remove(local.getKey()) instanceof Type.Named type && !type.equals(Type.OBJECT)) {
        Stmt.Assign s = (Stmt.Assign) resolved.get(local.getValue());
        Expr typed = new Expr.Cast(s.value().at(), s.value(), type.name());
        resolved.set(local.getValue(), new Stmt.Assign(s.at(), s.place(), s.update(), typed));
      }
    }
    return List.copyOf(resolved);
  }

  /** Notes an assignment to a local, and tells whether it is the first. */
  private boolean declares(String local, Expr value) {
    Type type = new ExprChecker(context).value(value);
    Type before = assigned.get(local);
    if (!context.scope.containsKey(local)) {
      context.scope.put(local, type == Type.Basic.NULL ? Context.UNKNOWN : type);
      if (type == Type.Basic.NULL) {
        assigned.put(local, type);
      }
      return true;
    } else if (before != null && Type.isReference(type) && !Context.isUnknown(type)) {
      Type both = Objects.requireNonNull(Typing.join(before, type));
      assigned.put(local, both);
      context.scope.put(local, both == Type.Basic.NULL ? Context.UNKNOWN : both);
    }
    return false;
  }
}
