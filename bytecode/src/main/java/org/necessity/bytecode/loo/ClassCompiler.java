package org.necessity.bytecode.loo;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.List;
import org.necessity.bytecode.loo.support.Logic;
import org.necessity.bytecode.loo.support.Run;
import org.necessity.bytecode.loo.support.Table;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.GhostDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;

/**
 * Writes the JVM class of one Loo class. What Loo keeps from clients, the JVM keeps from them too:
 * fields are private, and confined classes, internal members and ghosts are package-private.
 */
class ClassCompiler {
  final Unit unit;
  final ClassDecl type;
  final ClassFile file;
  final Type.Named self;
  private final String superclass;
  private final FieldCompiler fields;

  ClassCompiler(Unit unit, ClassDecl type, String superclass) {
    this.unit = unit;
    this.type = type;
    this.superclass = superclass;
    self = new Type.Named(type.name());
    int access = ACC_FINAL | (type.confined() ? 0 : ACC_PUBLIC);
    file = new ClassFile(type.at(), access, unit.layout().className(self), superclass);
    fields = new FieldCompiler(unit, type, file);
  }

  final ClassFile compile() {
    return file.with(this::members);
  }

  private void members() {
    fields.compile();
    allocator();
    factory(type.constructorOrDefault());
    if (type.constructor() != null) {
      method(ACC_PRIVATE, type.constructor());
    }
    for (MethodDecl method : type.methods()) {
      method(method.internal() ? 0 : ACC_PUBLIC, method);
    }
    for (GhostDecl ghost : type.ghosts()) {
      ghost(ghost);
    }
  }

  private void allocator() {
    Code code = file.method(ACC_PRIVATE, "<init>", Layout.ALLOCATOR_DESCRIPTOR);
    Operand made = code.local(self);
    code.push(made, code.local(Code.HELPER));
    code.out.visitMethodInsn(
        INVOKESPECIAL, superclass, "<init>", Layout.ALLOCATOR_DESCRIPTOR, false);
    fields.initialise(code, made);
    code.op(RETURN);
    code.end();
  }

  void pushShape(Code code, Operand run) {
    code.call(Run.class, "shape", run, Operand.small(unit.border().classIndex(type.name())));
  }

  private void factory(MethodDecl constructor) {
    List<Param> params = constructor.signature().params();
    Code code =
        file.method(
            ACC_STATIC | (constructor.internal() ? 0 : ACC_PUBLIC),
            Layout.FACTORY,
            unit.layout().methodDescriptor(params, self));
    Operand run = code.local(Code.HELPER);
    List<Operand> passed =
        new ArrayList<>(List.of(run, code.local(Type.OBJECT), code.local(Type.BOOL)));
    for (Param param : params) {
      passed.add(code.local(param.type()));
    }
    code.out.visitTypeInsn(NEW, file.name);
    code.op(DUP);
    pushShape(code, run);
    code.out.visitMethodInsn(
        INVOKESPECIAL, file.name, "<init>", Layout.ALLOCATOR_DESCRIPTOR, false);
    Operand made = code.pop(self);
    code.get(run, Run.class, "world");
    code.call(World.class, "add", made);
    if (type.constructor() != null) {
      code.push(made);
      code.push(passed.toArray(new Operand[0]));
      code.out.visitMethodInsn(
          INVOKEVIRTUAL,
          file.name,
          Layout.method(Signature.CONSTRUCTOR),
          unit.layout().methodDescriptor(params, Type.Basic.VOID),
          false);
    } else if (unit.typing().isInternal(type.name())) {
      code.get(run, Run.class, "probes");
      code.call(Probes.class, "hit", Operand.small(unit.sites().branch()));
    }
    code.push(made);
    code.returnValue(self);
    code.end();
  }

  private void method(int access, MethodDecl method) {
    Signature signature = method.signature();
    Code code =
        file.method(
            signature.at(),
            access,
            Layout.method(signature.name()),
            unit.layout().methodDescriptor(signature.params(), signature.result()));
    new Statements(frame(code, signature)).body(signature.at(), method.body());
  }

  Frame frame(Code code, Signature signature) {
    return new Frame(unit, code, self, signature);
  }

  private void ghost(GhostDecl ghost) {
    Signature signature = ghost.signature();
    Code code =
        file.method(
            signature.at(),
            0,
            Layout.ghost(signature.name()),
            unit.layout().ghostDescriptor(signature));
    Operand owner = code.local(self);
    Operand logic = code.local(Code.HELPER);
    Operand depth = code.local(Type.BOOL);
    Label noValue = new Label();
    Assertions assertions = new Assertions(unit, code, logic, depth, noValue);
    assertions.variables.put(Expressions.THIS, owner);
    for (Param param : signature.params()) {
      assertions.variables.put(param.name(), code.local(param.type()));
    }
    code.push(logic, depth);
    code.pushDepthLimit();
    code.push(Operand.constant(Type.INT, type.ghosts().indexOf(ghost) + 1L));
    for (Operand value : assertions.variables.values()) {
      if (Type.isReference(value.type())) {
        code.call(Table.class, "code", value);
      } else {
        code.pushWide(value);
      }
      code.call(Logic.class, "mix");
    }
    code.call(Logic.class, "enterGhost");
    code.jumpIf(false, noValue);
    code.push(assertions.value(ghost.body()));
    code.returnValue(signature.result());
    code.mark(noValue);
    code.call(Logic.class, "noValue", logic);
    code.returnDefault(signature.result());
    code.end();
  }
}
