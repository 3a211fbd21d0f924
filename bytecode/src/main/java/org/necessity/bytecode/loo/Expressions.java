package org.necessity.bytecode.loo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.loo.support.Table;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Compiles the expressions that methods and assertions have in common, within one JVM method. */
abstract class Expressions {
  static final String THIS = "this";

  final Unit unit;
  final Code code;
  final Map<String, Operand> variables = new LinkedHashMap<>();

  Expressions(Unit unit, Code code) {
    this.unit = unit;
    this.code = code;
  }

  /** Where control goes when an expression has no value, for that reason. */
  abstract Label failure(Outcome reason);

  /** Compiles a form that only methods have, or only assertions. */
  abstract Operand special(Expr expr);

  abstract Operand field(Expr.Field expr);

  abstract Operand arithmetic(Operator operator, Operand left, Operand right);

  /** Pushes an {@code int} with the sign of {@code left - right}. */
  abstract void order(Operator operator, Operand left, Operand right);

  /** Pushes the entry of a key in a map, or -1. */
  abstract void find(Operand table, Operand key);

  /** An integer of the program, as an operand here. */
  Operand integer(Operand plain) {
    return plain;
  }

  /** Whether this code may name a class. If not, the only value that it has of it is null. */
  boolean canName(Type.Named type) {
    return true;
  }

  /** Notes that control got past the left side of a connective. */
  void branch() {}

  final Operand variable(String name) {
    return Objects.requireNonNull(variables.get(name), name);
  }

  final Map<String, Type> scope() {
    Map<String, Type> scope = new HashMap<>();
    for (Map.Entry<String, Operand> variable : variables.entrySet()) {
      scope.put(variable.getKey(), variable.getValue().type());
    }
    return scope;
  }

  final Operand value(Expr expr) {
    if (expr instanceof Expr.Var e) {
      return variable(e.name());
    } else if (expr instanceof Expr.This) {
      return variable(THIS);
    } else if (expr instanceof Expr.IntLit e) {
      unit.sites().constant(e.value());
      return integer(Operand.constant(Type.INT, e.value()));
    } else if (expr instanceof Expr.BoolLit e) {
      return Operand.constant(Type.BOOL, e.value() ? 1 : 0);
    } else if (expr instanceof Expr.NullLit) {
      return Operand.NULL;
    } else if (expr instanceof Expr.Field e) {
      return field(e);
    } else if (expr instanceof Expr.Index e) {
      return entry(e);
    } else if (expr instanceof Expr.Negate e) {
      return arithmetic(Operator.SUB, Operand.constant(Type.INT, 0), value(e.operand()));
    } else if (expr instanceof Expr.Binary e && e.operator().isArithmetic()) {
      return arithmetic(e.operator(), value(e.left()), value(e.right()));
    } else if (expr instanceof Expr.Conditional e) {
      return conditional(e);
    } else if (expr instanceof Expr.Cast e) {
      return convert(value(e.operand()), new Type.Named(e.className()));
    } else if (expr instanceof Expr.Binary
        || expr instanceof Expr.Not
        || expr instanceof Expr.ClassTest) {
      return truth(expr);
    }
    return special(expr);
  }

  /** The value of a form that {@link #test} knows. */
  final Operand truth(Expr expr) {
    Operand result = code.local(Type.BOOL);
    Label done = new Label();
    code.move(Operand.small(0), result);
    test(expr, false, done);
    code.move(Operand.small(1), result);
    code.mark(done);
    return result;
  }

  private Operand conditional(Expr.Conditional expr) {
    Operand result = code.local(unit.typing().typeOf(expr, scope()));
    Label otherwise = new Label();
    Label done = new Label();
    test(expr.condition(), false, otherwise);
    branch();
    code.move(value(expr.then()), result);
    code.jump(done);
    code.mark(otherwise);
    branch();
    code.move(value(expr.otherwise()), result);
    code.mark(done);
    return result;
  }

  /** A later key may write to the map, so every key is evaluated before the first is looked up. */
  private Operand entry(Expr.Index expr) {
    List<Operand> path = path(expr);
    Operand found = path.get(0);
    for (Operand key : path.subList(1, path.size())) {
      found = entry(found, key);
    }
    return found;
  }

  /** The map that is a field, and then the keys. */
  final List<Operand> path(Expr expr) {
    if (!(expr instanceof Expr.Index index)) {
      return new ArrayList<>(List.of(value(expr)));
    }
    List<Operand> path = path(index.target());
    Type map = path.get(0).type();
    for (int level = 1; level < path.size(); level++) {
      map = ((Type.MapOf) map).value();
    }
    path.add(convert(value(index.key()), ((Type.MapOf) map).key()));
    return path;
  }

  final Operand entry(Operand table, Operand key) {
    Type type = ((Type.MapOf) table.type()).value();
    find(table, key);
    Operand entry = code.pop(Type.BOOL);
    if (type instanceof Type.MapOf) {
      code.call(Table.class, "tableAt", table, entry);
    } else {
      code.call(Table.class, Type.isReference(type) ? "refAt" : "intAt", table, entry);
      code.narrow(type, unit.layout().className(type));
    }
    return type == Type.INT ? integer(code.pop(type)) : code.pop(type);
  }

  /** Calls a method of {@link Table} that takes a key. */
  final void withKey(String method, Operand table, Operand key) {
    code.push(table);
    if (Type.isReference(key.type())) {
      code.call(Table.class, "code", key);
      code.call(Table.class, method, key);
    } else {
      code.pushWide(key);
      code.call(Table.class, method, Operand.NULL);
    }
  }

  /** The same value at another type, which is checked if it is a different class. */
  final Operand convert(Operand value, Type wanted) {
    return convert(value, wanted, null);
  }

  /** Like {@link #convert(Operand, Type)}, but goes to {@code misfit}, if given, when it fails. */
  final Operand convert(Operand value, Type wanted, @Nullable Label misfit) {
    if (!(wanted instanceof Type.Named named)
        || !(value.type() instanceof Type.Named found)
        || named.name().equals(Type.OBJECT.name())
        || named.name().equals(found.name())) {
      return value.as(wanted);
    }
    Label refused = misfit == null ? failure(Outcome.TYPE) : misfit;
    if (!canName(named)) {
      code.jumpIfEqual(value, Operand.NULL, false, refused);
      return Operand.NULL.as(wanted);
    }
    Label fits = new Label();
    code.jumpIfNull(value, fits);
    pushIsInstance(value, named.name());
    code.jumpIf(false, refused);
    code.mark(fits);
    code.push(value);
    code.narrow(wanted, unit.layout().className(wanted));
    return code.pop(wanted);
  }

  final void pushIsInstance(Operand value, String className) {
    code.push(value);
    code.out.visitTypeInsn(Opcodes.INSTANCEOF, unit.layout().className(className));
  }

  /** Fails if a receiver is null. */
  final Operand present(Operand receiver) {
    if (!receiver.equals(variables.get(THIS))) {
      code.jumpIfNull(receiver, failure(Outcome.NULL));
    }
    return receiver;
  }

  /** Jumps if a boolean expression comes out as {@code when}, and goes on if not. */
  final void test(Expr expr, boolean when, Label target) {
    int slots = code.slots();
    if (expr instanceof Expr.BoolLit e) {
      if (e.value() == when) {
        code.jump(target);
      }
    } else if (expr instanceof Expr.Not e) {
      test(e.operand(), !when, target);
    } else if (expr instanceof Expr.Binary e && e.operator().isConnective()) {
      Label done = new Label();
      boolean shortResult = e.operator() != Operator.AND;
      test(e.left(), e.operator() == Operator.OR, shortResult == when ? target : done);
      branch();
      test(e.right(), when, target);
      code.mark(done);
    } else {
      atom(expr, when, target);
    }
    code.release(slots);
  }

  /** Like {@link #test}, for all but the connectives. */
  void atom(Expr expr, boolean when, Label target) {
    if (expr instanceof Expr.Binary e) {
      compare(e.operator(), value(e.left()), value(e.right()), when, target);
    } else if (expr instanceof Expr.ClassTest e) {
      pushIsInstance(value(e.operand()), e.className());
      code.jumpIf(when, target);
    } else {
      code.push(value(expr));
      code.jumpIf(when, target);
    }
  }

  private void compare(Operator operator, Operand left, Operand right, boolean when, Label target) {
    if (left.type() != Type.INT) {
      code.jumpIfEqual(left, right, when == (operator == Operator.EQ), target);
      return;
    }
    order(operator, left, right);
    code.jump(
        switch (operator) {
          case EQ -> when ? Opcodes.IFEQ : Opcodes.IFNE;
          case NE -> when ? Opcodes.IFNE : Opcodes.IFEQ;
          case LT -> when ? Opcodes.IFLT : Opcodes.IFGE;
          case GE -> when ? Opcodes.IFGE : Opcodes.IFLT;
          case GT -> when ? Opcodes.IFGT : Opcodes.IFLE;
          default -> when ? Opcodes.IFLE : Opcodes.IFGT;
        },
        target);
  }

  /** What {@link Overflow} and {@link Exact} call an arithmetic operator. */
  static String methodFor(Operator operator) {
    return switch (operator) {
      case ADD -> "add";
      case SUB -> "subtract";
      case MUL -> "multiply";
      case DIV -> "divide";
      default -> "remainder";
    };
  }
}
