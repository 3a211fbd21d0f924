package org.necessity.bytecode.loo;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.RETURN;

import org.necessity.bytecode.loo.support.Instance;
import org.necessity.bytecode.loo.support.Logic;
import org.necessity.bytecode.loo.support.LooMachine;
import org.necessity.bytecode.loo.support.Run;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Shape;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;

/** Writes a module's {@link LooMachine}, and the superclass of its classes. */
final class MachineCompiler {
  /** HotSpot never compiles a method of over 8,000 bytes, so a switch has 2^8 cases at most. */
  private static final int SWITCH_BITS = 8;

  private static final String DISPATCH =
      "(" + Run.class.descriptorString() + Call.class.descriptorString() + "I)V";

  private final Unit unit;
  private final LooModule module;
  private final ClassFile file;

  MachineCompiler(Unit unit) {
    this.unit = unit;
    module = unit.typing().module();
    String superclass = Layout.name(LooMachine.class);
    file = new ClassFile(module.at(), ACC_PUBLIC | ACC_FINAL, Layout.MACHINE, superclass);
  }

  ClassFile machine() {
    file.inheritConstructor(ACC_PUBLIC, LooMachine.class, Run.class, Logic.class);
    specs();
    int operations = unit.border().entries().size();
    for (int operation = 0; operation < operations; operation++) {
      operation(operation);
    }
    Code dispatch = file.override(ACC_PROTECTED, LooMachine.class, "dispatch");
    dispatch.local(Code.HELPER);
    int width = 1 << SWITCH_BITS;
    if (operations <= width) {
      choose(dispatch, "operation", 0, operations, 0);
      return file;
    }
    int groups = (operations + width - 1) / width;
    choose(dispatch, "group", 0, groups, SWITCH_BITS);
    for (int group = 0; group < groups; group++) {
      int first = group * width;
      choose(part("group" + group), "operation", first, Math.min(width, operations - first), 0);
    }
    return file;
  }

  private Code part(String name) {
    return file.method(ACC_PRIVATE | ACC_STATIC, name, DISPATCH);
  }

  /** Passes a call on to the part whose number is the operation's, shifted right. */
  private void choose(Code code, String part, int first, int count, int shift) {
    Operand run = code.local(Code.HELPER);
    Operand call = code.local(Code.HELPER);
    Operand frames = code.local(Type.BOOL);
    code.get(call, Call.class, "operation");
    code.pushInt(shift);
    code.op(ISHR);
    code.pushInt(first);
    code.op(ISUB);
    Label unknown = new Label();
    Label[] cases = code.cases(count, unknown);
    for (int i = 0; i < count; i++) {
      code.mark(cases[i]);
      code.push(run, call, frames);
      code.out.visitMethodInsn(INVOKESTATIC, file.name, part + (first + i), DISPATCH, false);
      code.op(RETURN);
    }
    refuse(code, unknown);
  }

  private static void refuse(Code code, Label unknown) {
    code.mark(unknown);
    code.create(IndexOutOfBoundsException.class);
    code.op(ATHROW);
    code.end();
  }

  private void operation(int index) {
    Border.Entry entry = unit.border().entries().get(index);
    Signature signature = entry.signature();
    Type.Named owner = new Type.Named(entry.owner().name());
    String className = unit.layout().className(owner);
    Code code = part("operation" + index);
    Operand run = code.local(Code.HELPER);
    Operand call = code.local(Code.HELPER);
    Operand frames = code.local(Type.BOOL);
    if (!entry.isConstructor()) {
      code.get(call, Call.class, "receiver");
      code.narrow(owner, className);
    }
    code.push(run);
    code.get(call, Call.class, "caller");
    code.push(frames);
    for (int i = 0; i < signature.params().size(); i++) {
      Type type = signature.params().get(i).type();
      Calls.pushArgument(code, call, i, type, unit.layout().className(type));
    }
    Type result = entry.isConstructor() ? owner : signature.result();
    code.out.visitMethodInsn(
        entry.isConstructor() ? INVOKESTATIC : INVOKEVIRTUAL,
        className,
        entry.isConstructor() ? Layout.FACTORY : Layout.method(signature.name()),
        unit.layout().methodDescriptor(signature.params(), result),
        false);
    if (result != Type.Basic.VOID) {
      Calls.putResult(code, call, code.pop(result));
    }
    code.op(RETURN);
    code.end();
  }

  private void specs() {
    Code code = file.override(ACC_PROTECTED, LooMachine.class, "compiledSpec");
    code.local(Code.HELPER);
    Operand logic = code.local(Code.HELPER);
    Label unknown = new Label();
    code.push(code.local(Type.BOOL));
    Label[] cases = code.cases(module.specs().size(), unknown);
    for (int i = 0; i < cases.length; i++) {
      code.mark(cases[i]);
      code.out.visitTypeInsn(NEW, Layout.spec(i));
      code.op(DUP);
      code.push(logic);
      String descriptor = "(" + Logic.class.descriptorString() + ")V";
      code.out.visitMethodInsn(INVOKESPECIAL, Layout.spec(i), "<init>", descriptor, false);
      code.op(ARETURN);
    }
    refuse(code, unknown);
  }

  /** The superclass answers {@code access}, for the module's package only. */
  ClassFile superclass() {
    ClassFile internal =
        new ClassFile(module.at(), ACC_ABSTRACT, Layout.INTERNAL, Layout.name(Instance.class));
    internal.inheritConstructor(0, Instance.class, Shape.class);
    internal
        .visitMethod(ACC_ABSTRACT, Layout.HOLDS, Layout.HOLDS_DESCRIPTOR, null, null)
        .visitEnd();
    Code code = internal.method(ACC_STATIC, Layout.ACCESS, Layout.ACCESS_DESCRIPTOR);
    Operand logic = code.local(Code.HELPER);
    Operand holder = code.local(Type.OBJECT);
    Operand held = code.local(Type.OBJECT);
    Label elsewhere = new Label();
    code.call(Logic.class, "isInternal", holder);
    code.jumpIf(false, elsewhere);
    code.push(holder);
    code.narrow(Type.OBJECT, Layout.INTERNAL);
    code.push(held);
    code.out.visitMethodInsn(
        INVOKEVIRTUAL, Layout.INTERNAL, Layout.HOLDS, Layout.HOLDS_DESCRIPTOR, false);
    code.jumpIf(false, elsewhere);
    code.pushInt(1);
    code.returnValue(Type.BOOL);
    code.mark(elsewhere);
    code.call(Logic.class, "access", logic, holder, held);
    code.returnValue(Type.BOOL);
    code.end();
    return internal;
  }
}
