package org.necessity.bytecode.loo;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import org.necessity.bytecode.loo.support.Held;
import org.necessity.bytecode.loo.support.Instance;
import org.necessity.bytecode.loo.support.Table;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;

/** Writes the private fields of a class, and the few methods that touch them for others. */
final class FieldCompiler {
  private final Unit unit;
  private final ClassDecl type;
  private final ClassFile file;

  FieldCompiler(Unit unit, ClassDecl type, ClassFile file) {
    this.unit = unit;
    this.type = type;
    this.file = file;
  }

  void compile() {
    for (int index = 0; index < type.fields().size(); index++) {
      FieldDecl field = type.fields().get(index);
      String descriptor = unit.layout().descriptor(field.type());
      file.visitField(ACC_PRIVATE, Layout.field(field.name()), descriptor, null, null).visitEnd();
      reader(field);
      if (!(field.type() instanceof Type.MapOf)) {
        writer(index, field);
      }
    }
    exchange();
    holds();
  }

  /** Gives a new object its maps. */
  void initialise(Code code, Operand self) {
    for (FieldDecl field : type.fields()) {
      if (field.type() instanceof Type.MapOf) {
        code.push(self);
        code.call(Table.class, "of", self);
        access(code, PUTFIELD, field);
      }
    }
  }

  private void access(Code code, int opcode, FieldDecl field) {
    code.out.visitFieldInsn(
        opcode, file.name, Layout.field(field.name()), unit.layout().descriptor(field.type()));
  }

  private Operand read(Code code, Operand self, FieldDecl field) {
    code.push(self);
    access(code, GETFIELD, field);
    return code.pop(field.type());
  }

  /** The assertions' route to a field. It is package-private, and no client is in the package. */
  private void reader(FieldDecl field) {
    String descriptor = "()" + unit.layout().descriptor(field.type());
    Code code = file.method(0, Layout.reader(field.name()), descriptor);
    code.push(code.local(Code.HELPER));
    access(code, GETFIELD, field);
    code.returnValue(field.type());
    code.end();
  }

  /** Writes a field and tells the journal, unless it has that value already. */
  private void writer(int index, FieldDecl field) {
    Type held = field.type();
    Code code =
        file.method(ACC_PRIVATE, Layout.writer(field.name()), unit.layout().writerDescriptor(held));
    Operand self = code.local(Code.HELPER);
    Operand run = code.local(Code.HELPER);
    Operand value = code.local(held);
    Operand old = read(code, self, field);
    Label done = new Label();
    code.jumpIfEqual(old, value, true, done);
    String changing =
        held == Type.INT ? "changingInt" : held == Type.BOOL ? "changingBool" : "changingRef";
    Operand probe = Operand.small(unit.sites().field(type.name(), field.name()));
    code.call(Instance.class, changing, self, run, Operand.small(index), probe, old, value);
    code.push(self, value);
    access(code, PUTFIELD, field);
    code.mark(done);
    code.op(RETURN);
    code.end();
  }

  private void exchange() {
    Code code = file.override(ACC_PROTECTED, Instance.class, "exchange");
    Operand self = code.local(Code.HELPER);
    Operand index = code.local(Type.BOOL);
    Operand ints = code.local(Code.HELPER);
    Operand refs = code.local(Code.HELPER);
    Operand at = code.local(Type.BOOL);
    int slots = code.slots();
    Label done = new Label();
    code.push(index);
    Label[] cases = code.cases(type.fields().size(), done);
    for (int i = 0; i < cases.length; i++) {
      FieldDecl field = type.fields().get(i);
      code.mark(cases[i]);
      if (!(field.type() instanceof Type.MapOf)) {
        boolean isReference = Type.isReference(field.type());
        Operand old = read(code, self, field);
        code.push(self, isReference ? refs : ints, at);
        code.op(isReference ? AALOAD : LALOAD);
        code.narrow(field.type(), unit.layout().className(field.type()));
        access(code, PUTFIELD, field);
        code.push(isReference ? refs : ints, at);
        code.pushWide(old);
        code.op(isReference ? AASTORE : LASTORE);
        code.release(slots);
      }
      code.jump(done);
    }
    code.mark(done);
    code.op(RETURN);
    code.end();
  }

  /** Whether a field holds a value, for {@code access}. */
  private void holds() {
    Code code = file.method(ACC_PROTECTED, Layout.HOLDS, Layout.HOLDS_DESCRIPTOR);
    Operand self = code.local(Code.HELPER);
    Operand held = code.local(Type.OBJECT);
    int slots = code.slots();
    Label yes = new Label();
    for (FieldDecl field : type.fields()) {
      Operand value = read(code, self, field);
      if (field.type() instanceof Type.MapOf) {
        code.push(value, held);
        code.out.visitLdcInsn(sorts(field.type()));
        code.call(Table.class, "holds", Operand.small(0));
        code.jumpIf(true, yes);
      } else if (Type.isReference(field.type())) {
        code.jumpIfEqual(value, held, true, yes);
      } else {
        code.call(Held.class, field.type() == Type.INT ? "isInt" : "isBool", held, value);
        code.jumpIf(true, yes);
      }
      code.release(slots);
    }
    code.returnDefault(Type.BOOL);
    code.mark(yes);
    code.pushInt(1);
    code.returnValue(Type.BOOL);
    code.end();
  }

  private String sorts(Type held) {
    return held instanceof Type.MapOf map
        ? sorts(map.key()) + sorts(map.value())
        : unit.layout().descriptor(held).substring(0, 1);
  }
}
