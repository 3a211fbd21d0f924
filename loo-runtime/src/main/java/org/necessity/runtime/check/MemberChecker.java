package org.necessity.runtime.check;

import static org.necessity.runtime.check.Context.UNKNOWN;
import static org.necessity.runtime.check.Context.isUnknown;

import java.util.ArrayList;
import java.util.List;
import org.necessity.runtime.check.Context.Mode;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.GhostDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Checks the use of fields, ghosts, methods and constructors: that they exist, and who may. */
final class MemberChecker {
  private final Context context;
  private final ExprChecker expressions;

  MemberChecker(Context context, ExprChecker expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  Type field(Expr.Field expr) {
    Type target = expressions.reference(expr.target());
    if (isUnknown(target)) {
      return UNKNOWN;
    }
    ClassDecl type = context.typing.classOf(target);
    ClassDecl owner = context.owner;
    if (context.mode == Mode.CLIENT
        && Typing.same(target, Type.OBJECT)
        && owner != null
        && owner.field(expr.name()).isPresent()) {
      type = owner;
    }
    FieldDecl field = type == null ? null : type.field(expr.name()).orElse(null);
    if (type == null || field == null) {
      return ghostOrMissing(expr.at(), target, expr.name(), List.of(), "field");
    } else if (context.mode != Mode.ASSERTION
        && (owner == null || !owner.name().equals(type.name()))) {
      return context.refuse(
          expr.at(),
          "the field `" + expr.name() + "` is private to `" + type.name() + "`",
          "go through a method of `" + type.name() + "`");
    }
    return context.declared(field.type());
  }

  Type call(Expr.Call call) {
    Type target = expressions.reference(call.target());
    if (isUnknown(target)) {
      return unresolved(call.args());
    }
    ClassDecl type = context.typing.classOf(target);
    if (context.mode != Mode.ASSERTION && Typing.same(target, Type.OBJECT)) {
      return context.mode == Mode.CLIENT ? dynamicCall(call) : callback(call);
    }
    MethodDecl method = type == null ? null : type.method(call.name()).orElse(null);
    if (method == null || context.mode == Mode.ASSERTION) {
      return ghostOrMissing(
          call.at(),
          target,
          call.name(),
          call.args(),
          context.mode == Mode.ASSERTION ? "ghost" : "method");
    }
    invocation(call.at(), "`" + call.name() + "`", method, call.args());
    return context.declared(method.signature().result());
  }

  Type creation(Expr.New expr) {
    if (context.mode == Mode.ASSERTION) {
      return context.refuse(expr.at(), "an assertion can't make an object", "");
    }
    Type made = context.classType(expr.at(), expr.className());
    if (isUnknown(made)) {
      return unresolved(expr.args());
    }
    ClassDecl type = context.typing.classOf(made);
    String what = "the constructor of `" + expr.className() + "`";
    if (type == null) {
      arguments(expr.at(), what, List.of(), expr.args());
    } else {
      invocation(expr.at(), what, type.constructorOrDefault(), expr.args());
    }
    return made;
  }

  private void invocation(Position at, String what, MethodDecl method, List<Expr> args) {
    ClassDecl owner = context.owner;
    if (method.internal() && context.mode == Mode.CLIENT) {
      context.report(at, what + " is internal, so only the module can use it", "");
    } else if (owner != null
        && owner.confined()
        && context.mentionsCaller.computeIfAbsent(method.body(), body -> mentionsCaller(body))) {
      context.report(
          at,
          "`" + owner.name() + "` is confined, and " + what + " would get it as `caller`",
          "pass what is needed as a parameter");
    }
    arguments(at, what, method.signature().params(), args);
  }

  private static boolean mentionsCaller(List<Stmt> block) {
    for (Stmt statement : block) {
      for (Expr expr : Trees.expressions(statement)) {
        if (mentionsCaller(expr)) {
          return true;
        }
      }
      for (List<Stmt> nested : Trees.blocks(statement)) {
        if (mentionsCaller(nested)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean mentionsCaller(Expr expr) {
    for (Expr child : Trees.children(expr)) {
      if (mentionsCaller(child)) {
        return true;
      }
    }
    return expr instanceof Expr.Caller;
  }

  private Type callback(Expr.Call call) {
    Signature method = context.typing.module().externalMethod(call.name()).orElse(null);
    if (method == null) {
      return missing(call.at(), Type.OBJECT, call.name(), "method");
    }
    arguments(call.at(), "`" + call.name() + "`", method.params(), call.args());
    return context.declared(method.result());
  }

  /** The receiver's class, and so the method and its parameters, are known only at run time. */
  private Type dynamicCall(Expr.Call call) {
    unresolved(call.args());
    List<Signature> methods = context.typing.reachable(call.name(), call.args().size());
    if (methods.isEmpty()) {
      return context.refuse(
          call.at(),
          "no class has a method `"
              + call.name()
              + "` that a client can call with "
              + count(call.args().size()),
          "");
    }
    Type result = Typing.commonResult(methods);
    return result == null ? Type.Basic.VOID : result;
  }

  private Type ghostOrMissing(Position at, Type target, String name, List<Expr> args, String kind) {
    ClassDecl type = context.typing.classOf(target);
    GhostDecl ghost = type == null ? null : type.ghost(name).orElse(null);
    if (ghost == null) {
      return missing(at, target, name, kind);
    } else if (context.mode != Mode.ASSERTION) {
      return context.refuse(
          at, "`" + name + "` is a ghost, so only specs and ghosts can use it", "");
    }
    arguments(at, "`" + name + "`", ghost.signature().params(), args);
    return context.declared(ghost.signature().result());
  }

  Type missing(Position at, Type target, String name, String kind) {
    ClassDecl type = context.typing.classOf(target);
    String remedy = type == null ? remedyOnObject(name, kind) : remedyOn(type, name, kind);
    return context.refuse(at, "`" + target + "` has no " + kind + " `" + name + "`", remedy);
  }

  private String remedyOnObject(String name, String kind) {
    for (ClassDecl type : context.typing.classes()) {
      if (memberNames(type).contains(name)) {
        return "cast it first: `(x as " + type.name() + ")." + name + "`";
      }
    }
    List<String> callbacks = new ArrayList<>();
    for (Signature method : context.typing.module().externalMethods()) {
      callbacks.add(method.name());
    }
    return kind.equals("method")
        ? context.suggest(
            name, callbacks, "to call into a client, declare `external method " + name + "(..)`")
        : "";
  }

  private String remedyOn(ClassDecl type, String name, String kind) {
    if (type.field(name).isPresent()) {
      return "`"
          + name
          + "` is a field: write it with no parentheses, or with `[key]` if it is a map";
    } else if (type.method(name).isPresent()) {
      return context.mode == Mode.ASSERTION
          ? "an assertion can't run a method: use a ghost, or `calls(o, x." + name + "(..))`"
          : "`" + name + "` is a method: call it with `" + name + "(..)`";
    } else if (kind.equals("method") && name.equals("equals")) {
      return "compare with `==`";
    }
    return context.suggest(name, memberNames(type), "");
  }

  private static List<String> memberNames(ClassDecl type) {
    List<String> names = new ArrayList<>();
    for (FieldDecl field : type.fields()) {
      names.add(field.name());
    }
    for (MethodDecl method : type.methods()) {
      names.add(method.signature().name());
    }
    for (GhostDecl ghost : type.ghosts()) {
      names.add(ghost.signature().name());
    }
    return names;
  }

  private void arguments(Position at, String what, List<Param> params, List<Expr> args) {
    if (!arityFits(at, what, params, args)) {
      unresolved(args);
      return;
    }
    for (int i = 0; i < args.size(); i++) {
      expressions.expect(args.get(i), params.get(i).type());
    }
  }

  boolean arityFits(Position at, String what, List<Param> params, List<Expr> args) {
    if (params.size() != args.size()) {
      context.report(
          at,
          what + " takes " + count(params.size()) + ", not " + args.size(),
          params.isEmpty() ? "" : "its parameters are `" + Printer.print(params) + "`");
    }
    return params.size() == args.size();
  }

  private Type unresolved(List<Expr> args) {
    for (Expr arg : args) {
      expressions.value(arg);
    }
    return UNKNOWN;
  }

  private static String count(int arguments) {
    return arguments == 1 ? "1 argument" : arguments + " arguments";
  }
}
