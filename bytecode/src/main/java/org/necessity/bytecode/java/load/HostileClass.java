package org.necessity.bytecode.java.load;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Generates a class whose methods ask the sandbox's {@link Callbacks} what to do. */
public final class HostileClass {
  private static final Type OBJECT = Type.getType(Object.class);

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Class<?> supertype;
  private final String name;

  /**
   * Starts a class that extends or implements a type.
   *
   * @param inherited the constructor to call, with zeros and nulls
   */
  public HostileClass(Class<?> supertype, Constructor<?> inherited) {
    this.supertype = supertype;
    name = "necessity/hostile/" + supertype.getName().replace('.', '_');
    Type parent = Type.getType(inherited.getDeclaringClass());
    String[] interfaces =
        supertype.isInterface() ? new String[] {Type.getInternalName(supertype)} : null;
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER,
        name,
        null,
        parent.getInternalName(),
        interfaces);
    GeneratorAdapter code = method("<init>", "()V");
    code.loadThis();
    for (Class<?> param : inherited.getParameterTypes()) {
      zero(code, Type.getType(param));
    }
    code.invokeConstructor(parent, org.objectweb.asm.commons.Method.getMethod(inherited));
    code.returnValue();
    code.endMethod();
  }

  /** Makes a method a callback. Left as inherited, an abstract one returns zero or null. */
  public void override(Method method, int callback) {
    String descriptor = Type.getMethodDescriptor(method);
    GeneratorAdapter code = method(method.getName(), descriptor);
    Label inherited = code.newLabel();
    code.loadThis();
    code.push(callback);
    code.loadArgArray();
    HookCall.of("callback").accept(code);
    code.dup();
    code.getStatic(Type.getType(Callbacks.class), "INHERITED", OBJECT);
    code.ifCmp(OBJECT, GeneratorAdapter.EQ, inherited);
    code.unbox(code.getReturnType());
    code.returnValue();
    code.mark(inherited);
    if (Modifier.isAbstract(method.getModifiers())) {
      zero(code, code.getReturnType());
    } else {
      code.loadThis();
      code.loadArgs();
      code.visitMethodInsn(
          Opcodes.INVOKESPECIAL,
          Type.getInternalName(supertype),
          method.getName(),
          descriptor,
          supertype.isInterface());
    }
    code.returnValue();
    code.endMethod();
  }

  public Class<?> defineIn(Sandbox sandbox) {
    writer.visitEnd();
    return sandbox.define(name.replace('/', '.'), writer.toByteArray());
  }

  private GeneratorAdapter method(String methodName, String descriptor) {
    return new GeneratorAdapter(
        writer.visitMethod(Opcodes.ACC_PUBLIC, methodName, descriptor, null, null),
        Opcodes.ACC_PUBLIC,
        methodName,
        descriptor);
  }

  private static void zero(GeneratorAdapter code, Type type) {
    code.visitInsn(
        switch (type.getSort()) {
          case Type.VOID -> Opcodes.NOP;
          case Type.LONG -> Opcodes.LCONST_0;
          case Type.FLOAT -> Opcodes.FCONST_0;
          case Type.DOUBLE -> Opcodes.DCONST_0;
          case Type.OBJECT, Type.ARRAY -> Opcodes.ACONST_NULL;
          default -> Opcodes.ICONST_0;
        });
  }
}
