package org.necessity.bytecode.java.load;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** The instructions that call one of the {@link Hooks}. */
final class HookCall {
  private static final Map<String, String> DESCRIPTORS =
      Arrays.stream(Hooks.class.getDeclaredMethods())
          .filter(method -> Modifier.isPublic(method.getModifiers()))
          .collect(Collectors.toMap(Method::getName, Type::getMethodDescriptor));

  private HookCall() {}

  /** Its arguments are what is on the stack, then {@code constants}, then the guard. */
  static InsnList of(String hook, Object... constants) {
    InsnList code = new InsnList();
    for (Object constant : constants) {
      code.add(new LdcInsnNode(constant));
    }
    // By name: mentioning the class would load it here, where it has no guard.
    String anchor = SubjectLoader.ANCHOR.replace('.', '/');
    code.add(
        new FieldInsnNode(Opcodes.GETSTATIC, anchor, "GUARD", Type.getDescriptor(Guard.class)));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            Type.getInternalName(Hooks.class),
            hook,
            Objects.requireNonNull(DESCRIPTORS.get(hook), hook)));
    return code;
  }

  /** The same after one instruction, such as a {@code DUP} that copies the arguments. */
  static InsnList after(int opcode, String hook, Object... constants) {
    InsnList code = of(hook, constants);
    code.insert(new InsnNode(opcode));
    return code;
  }
}
