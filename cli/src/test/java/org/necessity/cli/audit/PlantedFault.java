package org.necessity.cli.audit;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.function.Function;
import org.necessity.runtime.syntax.LooModule;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Loads a second copy of the prover, in which one method of the kernel skips its side condition.
 */
final class PlantedFault extends ClassLoader {
  private final String className;
  private final String method;

  private PlantedFault(Class<?> rules, String method) {
    super(rules.getClassLoader());
    this.className = rules.getName();
    this.method = method;
  }

  @SuppressWarnings("unchecked") // The class is a copy of Proved.
  static Function<LooModule, Set<String>> in(Class<?> rules, String method)
      throws ReflectiveOperationException {
    Class<?> copy = new PlantedFault(rules, method).loadClass(Proved.class.getName());
    return (Function<LooModule, Set<String>>) copy.getConstructor().newInstance();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.necessity.proofs.") && !name.equals(Proved.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] code = name.equals(className) ? weakened(file.readAllBytes()) : file.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private byte[] weakened(byte[] code) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] exceptions) {
            MethodVisitor body = super.visitMethod(access, name, type, signature, exceptions);
            return name.equals(method) ? withoutRefusals(body) : body;
          }
        };
    new ClassReader(code).accept(visitor, 0);
    return writer.toByteArray();
  }

  private static MethodVisitor withoutRefusals(MethodVisitor body) {
    return new MethodVisitor(Opcodes.ASM9, body) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String type, boolean isInterface) {
        if (owner.endsWith("/Refusal") && name.equals("unless")) {
          super.visitInsn(Opcodes.POP2);
        } else {
          super.visitMethodInsn(opcode, owner, name, type, isInterface);
        }
      }
    };
  }
}
