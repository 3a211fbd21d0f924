package org.necessity.runtime.check;

import static org.necessity.runtime.check.Context.UNKNOWN;
import static org.necessity.runtime.check.Context.isUnknown;

import java.util.ArrayList;
import java.util.List;
import org.necessity.runtime.check.Context.Mode;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Type;

/** Checks expressions and gives their types. */
final class ExprChecker {
  private final Context context;
  private final MemberChecker members;

  ExprChecker(Context context) {
    this.context = context;
    this.members = new MemberChecker(context, this);
  }

  void expect(Expr expr, Type wanted) {
    context.convert(expr.at(), value(expr), wanted);
  }

  /** Checks an expression that has to give a value: not a map, nor a call with no result. */
  Type value(Expr expr) {
    Type type = check(expr);
    if (type instanceof Type.MapOf) {
      return context.refuse(
          expr.at(),
          "a map can be indexed, but never assigned, passed or compared",
          "use one of its entries, with `[key]`");
    } else if (type == Type.Basic.VOID) {
      return context.refuse(expr.at(), "this call has no result to use", "");
    }
    return type;
  }

  Type reference(Expr expr) {
    Type type = value(expr);
    return Type.isReference(type)
        ? type
        : context.refuse(expr.at(), "expected an object, found `" + type + "`", "");
  }

  Type check(Expr expr) {
    if (expr instanceof Expr.Var e) {
      return variable(e.at(), e.name());
    } else if (expr instanceof Expr.IntLit) {
      return Type.INT;
    } else if (expr instanceof Expr.NullLit) {
      return Type.Basic.NULL;
    } else if (expr instanceof Expr.Call e) {
      return members.call(e);
    } else if (expr instanceof Expr.New e) {
      return members.creation(e);
    } else if (expr instanceof Expr.Field e) {
      return members.field(e);
    } else if (expr instanceof Expr.This) {
      return self(expr.at());
    } else if (expr instanceof Expr.Binary e) {
      return binary(e);
    } else if (expr instanceof Expr.BoolLit) {
      return Type.BOOL;
    } else if (expr instanceof Expr.Not e) {
      expect(e.operand(), Type.BOOL);
      return Type.BOOL;
    } else if (expr instanceof Expr.Index e) {
      return index(e);
    } else if (expr instanceof Expr.Negate e) {
      expect(e.operand(), Type.INT);
      return Type.INT;
    } else if (expr instanceof Expr.Caller) {
      return caller(expr.at());
    } else if (expr instanceof Expr.Conditional e) {
      return conditional(e);
    } else if (expr instanceof Expr.Cast e) {
      return cast(e);
    } else if (expr instanceof Expr.ClassTest e) {
      reference(e.operand());
      context.classType(e.at(), e.className());
      return Type.BOOL;
    } else if (expr instanceof Expr.TextLit) {
      return context.refuse(
          expr.at(),
          "strings are only for Java subjects",
          "use an object for a secret, or an `int`");
    } else if (expr instanceof Expr.DecimalLit) {
      return context.refuse(
          expr.at(), "fractions are only for Java subjects", "count in a smaller unit, with `int`");
    }
    return new PredicateChecker(context, this).check(expr);
  }

  Type variable(Position at, String name) {
    Type type = context.scope.get(name);
    if (type != null) {
      return type;
    }
    ClassDecl owner = context.owner;
    String remedy;
    if (owner != null && (owner.field(name).isPresent() || owner.ghost(name).isPresent())) {
      remedy = "write `this." + name + "`";
    } else if (name.equals("msg") || name.equals("self")) {
      remedy = name.equals("msg") ? "`msg.sender` is written `caller`" : "write `this`";
    } else {
      List<String> known = new ArrayList<>(context.scope.keySet());
      known.addAll(List.of("this", "caller", "null", "true", "false"));
      boolean inSpec = owner == null && context.mode == Mode.ASSERTION;
      remedy =
          context.suggest(
              name,
              known,
              inSpec
                  ? "declare it after the spec's name, as in `spec Name("
                      + name
                      + ": Type)`, or with `exists`"
                  : context.mode == Mode.ASSERTION
                      ? ""
                      : "a local is declared by its first `:=`, for the rest of that block");
    }
    context.scope.put(name, UNKNOWN);
    return context.refuse(at, "there is no variable `" + name + "`", remedy);
  }

  private Type self(Position at) {
    if (context.owner != null) {
      return new Type.Named(context.owner.name());
    }
    return context.mode == Mode.CLIENT
        ? Type.OBJECT
        : context.refuse(
            at, "a spec has no `this`", "name the object with a parameter of the spec");
  }

  private Type caller(Position at) {
    return switch (context.mode) {
      case MODULE -> Type.OBJECT;
      case CLIENT ->
          context.refuse(
              at,
              "a client has no `caller`",
              "it would hand over a reference that the module never gave; pass a parameter");
      case ASSERTION ->
          context.refuse(
              at, "an assertion has no `caller`", "name the caller with `calls(o, x.m(..))`");
    };
  }

  private Type binary(Expr.Binary expr) {
    Operator operator = expr.operator();
    if (operator == Operator.EQ || operator == Operator.NE) {
      requireComparable(expr.at(), value(expr.left()), value(expr.right()));
      return Type.BOOL;
    } else if (operator.isComparison()
        && expr.left() instanceof Expr.Binary inner
        && inner.operator().isComparison()) {
      return context.refuse(expr.at(), "comparisons don't chain", "write `a < b && b < c`");
    }
    Type operands = operator.isConnective() ? Type.BOOL : Type.INT;
    expect(expr.left(), operands);
    expect(expr.right(), operands);
    return operator.isArithmetic() ? Type.INT : Type.BOOL;
  }

  void requireComparable(Position at, Type left, Type right) {
    if (!isUnknown(left) && !isUnknown(right) && Typing.join(left, right) == null) {
      context.report(at, "`" + left + "` can't be compared with `" + right + "`", "");
    }
  }

  private Type index(Expr.Index expr) {
    Type target = check(expr.target());
    if (target instanceof Type.MapOf map) {
      expect(expr.key(), map.key());
      return context.declared(map.value());
    }
    value(expr.key());
    return isUnknown(target)
        ? UNKNOWN
        : context.refuse(expr.at(), "only a map can be indexed, and this is `" + target + "`", "");
  }

  private Type conditional(Expr.Conditional expr) {
    expect(expr.condition(), Type.BOOL);
    Type then = value(expr.then());
    Type otherwise = value(expr.otherwise());
    if (isUnknown(then) || isUnknown(otherwise)) {
      return UNKNOWN;
    }
    Type both = Typing.join(then, otherwise);
    if (both == null) {
      return context.refuse(
          expr.at(), "one arm is `" + then + "` and the other `" + otherwise + "`", "");
    }
    context.convert(expr.then().at(), then, both);
    context.convert(expr.otherwise().at(), otherwise, both);
    return both;
  }

  private Type cast(Expr.Cast expr) {
    Type operand = reference(expr.operand());
    Type target = context.classType(expr.at(), expr.className());
    if (Typing.same(target, Type.OBJECT)) {
      context.convert(expr.at(), operand, target);
    }
    return target;
  }
}
