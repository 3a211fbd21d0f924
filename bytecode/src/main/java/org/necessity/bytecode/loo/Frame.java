package org.necessity.bytecode.loo;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.loo.support.LiveVariables;
import org.necessity.bytecode.loo.support.Overflow;
import org.necessity.bytecode.loo.support.Run;
import org.necessity.bytecode.loo.support.Table;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Compiles the expressions of one method's body: calls, checked arithmetic, and getting stuck. */
class Frame extends Expressions {
  final Operand self;
  final Operand run;
  final Operand frames;
  final Operand caller;
  private final Type result;
  private final Map<Outcome, Label> failures = new EnumMap<>(Outcome.class);
  private final Label unwind = new Label();

  /** The names that the statements after the present one read, if {@link #showsVariables}. */
  Set<String> readLater = Set.of();

  /** Whether the present statement is a call whose result is not kept. */
  boolean discardsResult;

  /** Starts an instance method with the parameters that {@link Layout} gives it. */
  Frame(Unit unit, Code code, Type owner, Signature signature) {
    super(unit, code);
    self = code.local(owner);
    run = code.local(Code.HELPER);
    caller = code.local(Type.OBJECT);
    frames = code.local(Type.BOOL);
    result = signature.result();
    variables.put(THIS, self);
    for (Param param : signature.params()) {
      variables.put(param.name(), code.local(param.type()));
    }
  }

  /** Whether an assertion can see what this frame's variables hold while it waits for a call. */
  boolean showsVariables() {
    return unit.showsFrames();
  }

  final void alsoReadLater(List<Stmt> statements) {
    if (showsVariables()) {
      readLater = new HashSet<>(readLater);
      for (Stmt statement : statements) {
        readLater.addAll(Trees.reads(statement));
      }
    }
  }

  /** Shows the variables that are still to be read, until {@link #hideVariables}. */
  final void showVariables() {
    if (showsVariables()) {
      code.get(run, Run.class, "variables");
      code.call(LiveVariables.class, "open", self);
      for (Map.Entry<String, Operand> variable : variables.entrySet()) {
        if (readLater.contains(variable.getKey())) {
          code.pushBoxed(variable.getValue());
          code.call(LiveVariables.class, "add");
        }
      }
      code.op(Opcodes.POP);
    }
  }

  final void hideVariables() {
    if (showsVariables()) {
      code.get(run, Run.class, "variables");
      code.call(LiveVariables.class, "close");
    }
  }

  /** Gets stuck if the stack is too deep or the fuel is spent. */
  final void enter() {
    code.push(frames);
    code.pushDepthLimit();
    code.jump(Opcodes.IF_ICMPGT, failure(Outcome.FUEL));
    turn();
  }

  /** Comes before a statement, each test of a loop, or (for null) the end of the body. */
  void before(@Nullable Stmt statement) {}

  /** Pays for entering a body, of the method or of a loop. */
  void turn() {
    code.call(Run.class, "burn", run);
    code.jumpIf(false, failure(Outcome.FUEL));
  }

  /** Returns from the method. */
  void leave(@Nullable Operand value) {
    if (value == null) {
      code.returnDefault(result);
    } else {
      code.push(convert(value, result));
      code.returnValue(result);
    }
  }

  /** Ends the method with the code for getting stuck. */
  final void end() {
    for (Map.Entry<Outcome, Label> failure : failures.entrySet()) {
      code.mark(failure.getValue());
      code.push(run);
      code.field(Opcodes.GETSTATIC, Outcome.class, failure.getKey().name());
      code.field(Opcodes.PUTFIELD, Run.class, "stuck");
      code.jump(unwind);
    }
    code.mark(unwind);
    code.returnDefault(result);
    code.end();
  }

  @Override
  final Label failure(Outcome reason) {
    failures.putIfAbsent(reason, new Label());
    return Objects.requireNonNull(failures.get(reason));
  }

  final void unwindIfStuck() {
    code.get(run, Run.class, "stuck");
    code.jump(Opcodes.IFNONNULL, unwind);
  }

  @Override
  final void branch() {
    hit();
  }

  /** Reports that control is here, and gives the number of the place. */
  int hit() {
    int site = unit.sites().branch();
    code.get(run, Run.class, "probes");
    code.call(Probes.class, "hit", Operand.small(site));
    return site;
  }

  @Override
  void order(Operator operator, Operand left, Operand right) {
    code.get(run, Run.class, "probes");
    code.call(
        Probes.class, "compareOperands", Operand.small(unit.sites().comparison()), left, right);
    code.push(left, right);
    code.op(Opcodes.LCMP);
  }

  @Override
  final Operand arithmetic(Operator operator, Operand left, Operand right) {
    code.call(Overflow.class, methodFor(operator), left, right);
    code.jumpIf(true, failure(Outcome.ARITHMETIC));
    code.push(left, right);
    code.op(
        switch (operator) {
          case ADD -> Opcodes.LADD;
          case SUB -> Opcodes.LSUB;
          case MUL -> Opcodes.LMUL;
          case DIV -> Opcodes.LDIV;
          default -> Opcodes.LREM;
        });
    return code.pop(Type.INT);
  }

  @Override
  final void find(Operand table, Operand key) {
    if (key.type() == Type.INT) {
      code.call(Table.class, "seek", table, key, run, Operand.small(unit.sites().comparison()));
    } else {
      withKey("find", table, key);
    }
  }

  @Override
  final Operand field(Expr.Field expr) {
    return read(value(expr.target()), expr.name());
  }

  /** The object whose field is meant. Fields are private, so it is of this method's class. */
  private Operand owner(Operand object) {
    return present(convert(object, self.type()));
  }

  final Operand read(Operand owner, String field) {
    Type type = fieldType(field);
    code.push(owner(owner));
    code.out.visitFieldInsn(
        Opcodes.GETFIELD,
        unit.layout().className(self.type()),
        Layout.field(field),
        unit.layout().descriptor(type));
    return code.pop(type);
  }

  final void write(Operand owner, String field, Operand value) {
    Type type = fieldType(field);
    code.push(owner(owner), run, convert(value, type));
    code.out.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        unit.layout().className(self.type()),
        Layout.writer(field),
        unit.layout().writerDescriptor(type),
        false);
  }

  private Type fieldType(String field) {
    return unit.classOf(self.type()).field(field).orElseThrow().type();
  }

  @Override
  Operand special(Expr expr) {
    if (expr instanceof Expr.New e) {
      return create(e.className(), values(e.args()));
    } else if (expr instanceof Expr.Call e) {
      Operand receiver = value(e.target());
      List<Operand> arguments = values(e.args());
      present(receiver);
      return receiver.type().equals(Type.OBJECT)
          ? callOnObject(e, receiver, arguments)
          : invoke(receiver, e.name(), arguments);
    }
    unit.sites().seesIdentity = true;
    return caller;
  }

  final List<Operand> values(List<Expr> expressions) {
    List<Operand> values = new ArrayList<>();
    for (Expr expr : expressions) {
      values.add(value(expr));
    }
    return values;
  }

  final Operand create(String className, List<Operand> arguments) {
    Type.Named type = new Type.Named(className);
    if (type.equals(Type.OBJECT)) {
      code.call(Run.class, "newObject", run);
      return code.pop(type);
    }
    List<Param> params = unit.classOf(type).constructorOrDefault().signature().params();
    pushArguments(null, params, arguments);
    code.out.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        unit.layout().className(type),
        Layout.FACTORY,
        unit.layout().methodDescriptor(params, type),
        false);
    return finishCall(type);
  }

  /** Calls a method on a receiver that is not null, and whose type is a class. */
  final Operand invoke(Operand receiver, String method, List<Operand> arguments) {
    Signature signature = unit.classOf(receiver.type()).method(method).orElseThrow().signature();
    pushArguments(receiver, signature.params(), arguments);
    code.out.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        unit.layout().className(receiver.type()),
        Layout.method(method),
        unit.layout().methodDescriptor(signature.params(), signature.result()),
        false);
    return finishCall(signature.result());
  }

  private void pushArguments(@Nullable Operand receiver, List<Param> params, List<Operand> given) {
    Operand[] arguments = new Operand[given.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = convert(given.get(i), params.get(i).type());
    }
    showVariables();
    if (receiver != null) {
      code.push(receiver);
    }
    code.push(run, self);
    pushDeeper();
    code.push(arguments);
  }

  private void pushDeeper() {
    code.push(frames, Operand.small(1));
    code.op(Opcodes.IADD);
  }

  private Operand finishCall(Type type) {
    Operand value = type == Type.Basic.VOID ? Operand.constant(type, 0) : code.pop(type);
    hideVariables();
    unwindIfStuck();
    return value;
  }

  /** Calls a method on a receiver that is not null, and of unknown class: here, a callback. */
  Operand callOnObject(Expr.Call expr, Operand receiver, List<Operand> arguments) {
    String method = expr.name();
    Type type = unit.typing().module().externalMethod(method).orElseThrow().result();
    code.call(
        Run.class, "callback", run, Operand.small(unit.border().callback(method)), self, receiver);
    Operand call = code.pop(Code.HELPER);
    Calls.putArguments(code, call, arguments);
    showVariables();
    code.push(run, call);
    pushDeeper();
    code.call(Run.class, "send");
    finishCall(Type.Basic.VOID);
    if (type == Type.Basic.VOID) {
      return Operand.constant(type, 0);
    }
    boolean isReference = Type.isReference(type);
    code.get(call, Call.class, isReference ? "refResult" : "intResult");
    code.narrow(type, Layout.REF);
    return convert(code.pop(isReference ? Type.OBJECT : type), type);
  }
}
