package org.necessity.bytecode.loo;

import java.util.HashMap;
import java.util.Map;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;

/** One JVM class while it is written. It turns the JVM's limits on size into diagnostics. */
final class ClassFile extends ClassWriter {
  final String name;
  private final Position at;
  private final Map<String, Position> methodPlaces = new HashMap<>();
  private Position latest;
  private int freshFields;

  ClassFile(Position at, int access, String name, String superclass, String... interfaces) {
    super(COMPUTE_FRAMES);
    this.name = name;
    this.at = at;
    latest = at;
    visit(Opcodes.V17, access | Opcodes.ACC_SUPER, name, null, superclass, interfaces);
  }

  /** Writes members whose size is up to the user. ASM can give up at any instruction of one. */
  ClassFile with(Runnable members) {
    try {
      members.run();
      return this;
    } catch (LimitExceededException e) {
      throw tooLarge(latest, "it has too many variables and branches");
    }
  }

  Code method(int access, String method, String descriptor) {
    return method(at, access, method, descriptor);
  }

  /** A method whose size is up to the user's text at {@code place}. */
  Code method(Position place, int access, String method, String descriptor) {
    methodPlaces.put(method, place);
    latest = place;
    return new Code(visitMethod(access, method, descriptor, null, null), this);
  }

  String freshField() {
    return "$" + freshFields++;
  }

  /** A method that overrides one of a Java class. */
  Code override(int access, Class<?> declaring, String method) {
    return method(
        access, method, org.objectweb.asm.Type.getMethodDescriptor(Code.method(declaring, method)));
  }

  /** A constructor that passes its arguments, all objects, to the superclass's. */
  void inheritConstructor(int access, Class<?> superclass, Class<?>... params) {
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> param : params) {
      descriptor.append(param.descriptorString());
    }
    Code code = method(access, "<init>", descriptor.append(")V").toString());
    for (int slot = 0; slot <= params.length; slot++) {
      code.push(code.local(Code.HELPER));
    }
    code.out.visitMethodInsn(
        Opcodes.INVOKESPECIAL, Layout.name(superclass), "<init>", descriptor.toString(), false);
    code.op(Opcodes.RETURN);
    code.end();
  }

  /** Loo has no inheritance, so two classes of its objects meet at {@code Ref}. */
  @Override
  protected String getCommonSuperClass(String one, String other) {
    return isRef(one) && isRef(other) ? Layout.REF : Layout.name(Object.class);
  }

  private static boolean isRef(String name) {
    return name.equals(Layout.REF)
        || ((name.startsWith(Layout.MODULE_PACKAGE) || name.startsWith(Layout.CLIENT_PACKAGE))
            && name.indexOf('$') < 0);
  }

  void addTo(Map<String, byte[]> classes) {
    visitEnd();
    try {
      classes.put(name, toByteArray());
    } catch (MethodTooLargeException e) {
      throw tooLarge(
          methodPlaces.getOrDefault(e.getMethodName(), at),
          "it compiles to " + e.getCodeSize() + " bytes, and a method holds 65535");
    } catch (ClassTooLargeException e) {
      throw tooLarge(
          at,
          "it needs " + e.getConstantPoolCount() + " names and constants, and a class holds 65535");
    }
  }

  private static BadInputException tooLarge(Position place, String why) {
    return new BadInputException(
        place, "this is too large for the JVM: " + why, "split it into smaller parts");
  }
}
