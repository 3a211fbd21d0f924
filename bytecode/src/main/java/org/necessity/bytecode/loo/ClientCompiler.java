package org.necessity.bytecode.loo;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.necessity.bytecode.loo.support.CallPattern;
import org.necessity.bytecode.loo.support.ClientMain;
import org.necessity.bytecode.loo.support.ClientObject;
import org.necessity.bytecode.loo.support.Run;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;

/** Writes the classes of a client, in a package of their own. */
final class ClientCompiler {
  static final String MAIN = Layout.CLIENT_PACKAGE + "$Main";

  private final Unit unit;
  private final Client client;
  private final List<ClassDecl> allClasses;
  private final List<CallPattern> patterns = new ArrayList<>();

  ClientCompiler(LooModule module, Border border, Client client) {
    this.unit = Unit.of(new Typing(module, client), border);
    this.client = client;
    allClasses = new ArrayList<>(module.classes());
    allClasses.addAll(client.classes());
  }

  Map<String, byte[]> compile() {
    Map<String, byte[]> files = new HashMap<>();
    for (ClassDecl type : client.classes()) {
      ClassFile file = new ClientClass(type).compile();
      answer(type, file);
      file.addTo(files);
    }
    main().addTo(files);
    return files;
  }

  /** What {@code calls} sees of each call in the client, by the number that the call announces. */
  List<CallPattern> patterns() {
    return patterns;
  }

  private Frame frame(Code code, Type owner, Signature signature) {
    return new ClientFrame(unit, code, owner, signature, allClasses, patterns);
  }

  private ClassFile main() {
    Position at = client.main().isEmpty() ? Position.NONE : client.main().get(0).at();
    ClassFile file = new ClassFile(at, ACC_PUBLIC | ACC_FINAL, MAIN, Layout.name(ClientMain.class));
    file.inheritConstructor(ACC_PUBLIC, ClientMain.class);

    // A static method that takes `this` first has the slots of any other method.
    String descriptor =
        "(L"
            + Layout.REF
            + ";"
            + unit.layout().methodDescriptor(List.of(), Type.Basic.VOID).substring(1);
    Code body = file.method(ACC_PRIVATE | ACC_STATIC, "main", descriptor);
    Signature signature = new Signature(at, "main", List.of(), Type.Basic.VOID);
    file.with(() -> new Statements(frame(body, Type.OBJECT, signature)).body(at, client.main()));

    Code code = file.override(ACC_PUBLIC, ClientMain.class, "run");
    code.local(Code.HELPER);
    code.push(code.local(Type.OBJECT), code.local(Code.HELPER), Operand.NULL, Operand.small(0));
    code.out.visitMethodInsn(INVOKESTATIC, MAIN, "main", descriptor, false);
    code.op(RETURN);
    code.end();
    return file;
  }

  /** Writes the switch from a callback's number to the class's method for it. */
  private void answer(ClassDecl type, ClassFile file) {
    Code code = file.override(ACC_PROTECTED, ClientObject.class, "answer");
    // The callback takes the slot of the caller, so this too has the slots of any other method.
    Signature signature = new Signature(type.at(), "answer", List.of(), Type.Basic.VOID);
    Frame frame = new Frame(unit.withoutFrames(), code, new Type.Named(type.name()), signature);
    Operand call = frame.caller;
    code.out.visitIincInsn(frame.frames.slot(), -1);
    List<Signature> callbacks = unit.typing().module().externalMethods();
    code.get(call, Call.class, "operation");
    Label[] cases = code.cases(callbacks.size(), frame.failure(Outcome.TYPE));
    for (int i = 0; i < cases.length; i++) {
      code.mark(cases[i]);
      MethodDecl method = type.method(callbacks.get(i).name()).orElse(null);
      if (method == null) {
        code.jump(frame.failure(Outcome.TYPE));
        continue;
      }
      List<Operand> arguments = new ArrayList<>();
      for (Param param : callbacks.get(i).params()) {
        Type passed = Type.isReference(param.type()) ? Type.OBJECT : param.type();
        Calls.pushArgument(code, call, arguments.size(), passed, Layout.REF);
        arguments.add(code.pop(passed));
      }
      Operand result = frame.invoke(frame.self, method.signature().name(), arguments);
      if (result.type() != Type.Basic.VOID) {
        Calls.putResult(code, call, result);
      }
      frame.leave(null);
    }
    frame.end();
  }

  private final class ClientClass extends ClassCompiler {
    ClientClass(ClassDecl type) {
      super(ClientCompiler.this.unit, type, Layout.name(ClientObject.class));
    }

    @Override
    void pushShape(Code code, Operand run) {
      code.field(GETSTATIC, Run.class, "ATTACKER");
    }

    @Override
    Frame frame(Code code, Signature signature) {
      return ClientCompiler.this.frame(code, self, signature);
    }
  }
}
