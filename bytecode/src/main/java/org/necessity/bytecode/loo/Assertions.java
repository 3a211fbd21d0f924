package org.necessity.bytecode.loo;

import java.util.List;
import org.necessity.bytecode.loo.support.Exact;
import org.necessity.bytecode.loo.support.Logic;
import org.necessity.bytecode.loo.support.Table;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Changes;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Compiles the assertions of one JVM method. Integers are those of {@link Exact}. An operand with
 * no value jumps out to the nearest atom, which is then false.
 */
final class Assertions extends Expressions {
  final Operand logic;
  private final Operand ghostDepth;
  private Label noValue;

  /** {@code noValue} is for an expression outside any atom; {@code ghostDepth} is a JVM int. */
  Assertions(Unit unit, Code code, Operand logic, Operand ghostDepth, Label noValue) {
    super(unit, code);
    this.logic = logic;
    this.ghostDepth = ghostDepth;
    this.noValue = noValue;
  }

  @Override
  Label failure(Outcome reason) {
    return noValue;
  }

  /** The value of an expression, or a jump if it has none. */
  Operand valueOr(Expr expr, Label otherwise) {
    Label outer = noValue;
    noValue = otherwise;
    Operand value = value(expr);
    noValue = outer;
    return value;
  }

  void dependOn(long changes) {
    code.call(Logic.class, "readBits", logic, Operand.constant(Type.INT, changes));
  }

  void pushExact() {
    code.get(logic, Logic.class, "exact");
  }

  @Override
  Operand integer(Operand plain) {
    if (plain.isConstant() && !Exact.isCode(plain.constant())) {
      return plain;
    }
    pushExact();
    code.call(Exact.class, "of", plain);
    return code.pop(Type.INT);
  }

  @Override
  Operand arithmetic(Operator operator, Operand left, Operand right) {
    pushExact();
    code.call(Exact.class, methodFor(operator), left, right);
    Operand result = code.pop(Type.INT);
    Operand none = Operand.constant(Type.INT, Exact.NONE);
    if (operator == Operator.MUL) {
      Label fits = new Label();
      code.jumpIfEqual(result, none, false, fits);
      code.call(Logic.class, "tooLong", logic);
      code.jump(noValue);
      code.mark(fits);
    } else if (operator == Operator.DIV || operator == Operator.MOD) {
      code.jumpIfEqual(result, none, true, noValue);
    }
    return result;
  }

  @Override
  void order(Operator operator, Operand left, Operand right) {
    code.get(logic, Logic.class, "probes");
    code.call(Probes.class, "compare", Operand.small(unit.sites().comparison()), left, right);
    if (operator == Operator.EQ || operator == Operator.NE) {
      code.push(left, right);
      code.op(Opcodes.LCMP);
    } else {
      pushExact();
      code.call(Exact.class, "compare", left, right);
    }
  }

  @Override
  void find(Operand table, Operand key) {
    if (key.type() == Type.INT) {
      code.call(Logic.class, "find", logic, table, key);
    } else {
      withKey("find", table, key);
    }
  }

  @Override
  Operand field(Expr.Field expr) {
    Operand owner = value(expr.target());
    ClassDecl.FieldDecl field = unit.classOf(owner.type()).field(expr.name()).orElse(null);
    if (field == null) {
      return ghost(owner, expr.name(), List.of());
    }
    boolean scalar = field.type() == Type.INT || field.type() == Type.BOOL;
    code.call(Logic.class, scalar ? "readScalars" : "read", logic, present(owner));
    code.push(owner);
    code.out.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        unit.layout().className(owner.type()),
        Layout.reader(field.name()),
        "()" + unit.layout().descriptor(field.type()),
        false);
    Operand value = code.pop(field.type());
    return field.type() == Type.INT ? integer(value) : value;
  }

  private Operand ghost(Operand owner, String name, List<Expr> args) {
    Signature ghost = unit.classOf(owner.type()).ghost(name).orElseThrow().signature();
    Operand[] arguments = new Operand[args.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = value(args.get(i));
    }
    code.push(present(owner), logic, ghostDepth, Operand.small(1));
    code.op(Opcodes.IADD);
    code.push(arguments);
    code.out.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        unit.layout().className(owner.type()),
        Layout.ghost(name),
        unit.layout().ghostDescriptor(ghost),
        false);
    Operand value = code.pop(ghost.result());
    code.call(Logic.class, "hadNoValue", logic);
    code.jumpIf(true, noValue);
    return value;
  }

  @Override
  Operand special(Expr expr) {
    if (expr instanceof Expr.Call e) {
      return ghost(value(e.target()), e.name(), e.args());
    } else if (expr instanceof Expr.Sum e) {
      code.push(value(e.map()));
      pushExact();
      code.call(Table.class, "sum");
      return code.pop(Type.INT);
    }
    return truth(expr);
  }

  @Override
  void atom(Expr expr, boolean when, Label target) {
    Label outer = noValue;
    Label done = new Label();
    Label yes = when ? target : done;
    noValue = when ? done : target;
    if (expr instanceof Expr.Quantified e) {
      new Quantifier(this, e).search(e.universal() ? noValue : yes);
      code.jump(e.universal() ? yes : noValue);
    } else if (expr instanceof Expr.Calls e) {
      calls(e);
      code.jump(yes);
    } else if (expr instanceof Expr.Access e) {
      access(e);
      code.jumpIf(when, target);
    } else if (expr instanceof Expr.Inside e) {
      code.call(Logic.class, "isExposed", logic, reference(e.operand()));
      code.jumpIf(!when, target);
    } else if (expr instanceof Expr.External e) {
      code.call(Logic.class, "isExternal", reference(e.operand()));
      code.jumpIf(when, target);
    } else if (expr instanceof Expr.Internal e) {
      code.call(Logic.class, "isInternal", reference(e.operand()));
      code.jumpIf(when, target);
    } else {
      super.atom(expr, when, target);
    }
    code.mark(done);
    noValue = outer;
  }

  /** To the predicates, integers and booleans are like null: no objects, and public. */
  private Operand reference(Expr expr) {
    Operand value = value(expr);
    return Type.isReference(value.type()) ? value : Operand.NULL;
  }

  /** Pushes the answer. {@link Quantifier} writes {@code _} for "some external object". */
  private void access(Expr.Access expr) {
    if (expr.holder() instanceof Expr.Wildcard) {
      code.call(Logic.class, "isExposed", logic, reference(expr.held()));
      return;
    }
    Operand holder = value(expr.holder());
    unit.sites().seesIdentity |= holder.type().equals(Type.OBJECT);
    Operand held = value(expr.held());
    code.call(Logic.class, "read", logic, present(holder));
    code.call(Logic.class, "readScalars", logic, holder);
    if (unit.showsFrames()) {
      dependOn(Changes.EVERYTHING);
    }
    code.push(logic, holder);
    if (held.type() == Type.INT) {
      pushExact();
      code.call(Exact.class, "boxed", held);
    } else {
      code.pushBoxed(held);
    }
    code.out.visitMethodInsn(
        Opcodes.INVOKESTATIC, Layout.INTERNAL, Layout.ACCESS, Layout.ACCESS_DESCRIPTOR, false);
  }

  /** Goes on if the next statement is that call. */
  private void calls(Expr.Calls expr) {
    Operand call = pending(expr, noValue);
    unit.sites().seesIdentity |= !(expr.caller() instanceof Expr.Wildcard);
    List<Expr> parts = Trees.children(expr);
    for (int part = 0; part < parts.size(); part++) {
      if (!(parts.get(part) instanceof Expr.Wildcard)) {
        Operand wanted = value(parts.get(part));
        code.jumpIfEqual(wanted, part(call, part, wanted.type(), noValue), false, noValue);
      }
    }
  }

  /** The next statement, if it calls the method that an atom names; otherwise a jump. */
  Operand pending(Expr.Calls expr, Label otherwise) {
    int selector = unit.border().watch(expr.method(), expr.args().size());
    code.call(Logic.class, "pending", logic, Operand.small(selector));
    Operand call = code.pop(Code.HELPER);
    code.jumpIfNull(call, otherwise);
    return call;
  }

  /**
   * A call's caller (part 0), its receiver (1) or an argument, if that is of the same sort as
   * {@code like}; otherwise a jump.
   */
  Operand part(Operand call, int part, Type like, Label otherwise) {
    Type type = Type.isReference(like) ? Type.OBJECT : like;
    if (part < 2) {
      code.get(call, Call.class, part == 0 ? "caller" : "receiver");
      return code.pop(type);
    }
    Operand kind = Operand.small(Border.builtInKind(type));
    code.call(Logic.class, "hasKind", logic, call, Operand.small(part - 2), kind);
    code.jumpIf(false, otherwise);
    Calls.pushArgument(code, call, part - 2, type, Layout.REF);
    return type == Type.INT ? integer(code.pop(type)) : code.pop(type);
  }
}
