package org.necessity.bytecode.loo;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.loo.support.Held;
import org.necessity.runtime.interpret.StepLimits;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The body of one JVM method while it is written, in terms of Loo's types and {@link Operand}s. */
final class Code {
  /** The type of an operand that is one of our own Java objects. */
  static final Type HELPER = Type.OBJECT;

  /** Frames of this many slots fit {@link StepLimits#DEPTH} deep in a third of a usual stack. */
  private static final int USUAL_SLOTS = 96;

  private static final Map<String, Method> METHODS = new ConcurrentHashMap<>();

  final MethodVisitor out;
  private final ClassFile file;
  private int nextSlot;
  private int mostSlots;
  private @Nullable String depthLimit;

  Code(MethodVisitor out, ClassFile file) {
    this.out = out;
    this.file = file;
    out.visitCode();
  }

  /** Takes the next free slot. The receiver and the parameters must take theirs first, in order. */
  Operand local(Type type) {
    Operand local = new Operand(type, nextSlot, 0);
    nextSlot += type == Type.INT ? 2 : 1;
    mostSlots = Math.max(mostSlots, nextSlot);
    return local;
  }

  /** A mark for {@link #release}. */
  int slots() {
    return nextSlot;
  }

  void release(int mark) {
    nextSlot = mark;
  }

  void push(Operand... operands) {
    for (Operand operand : operands) {
      if (!operand.isConstant()) {
        out.visitVarInsn(typed(Opcodes.ILOAD, operand.type()), operand.slot());
      } else if (operand.type() == Type.INT) {
        pushLong(operand.constant());
      } else if (operand.type() == Type.BOOL) {
        pushInt((int) operand.constant());
      } else {
        op(Opcodes.ACONST_NULL);
      }
    }
  }

  private void pushLong(long value) {
    if (value == 0 || value == 1) {
      op(Opcodes.LCONST_0 + (int) value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  void pushInt(int value) {
    if (value >= -1 && value <= 5) {
      op(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  /** Pushes an integer or a boolean as a {@code long}. */
  void pushWide(Operand operand) {
    push(operand);
    if (operand.type() == Type.BOOL) {
      op(Opcodes.I2L);
    }
  }

  /** Pushes a value as {@link Held} has it. */
  void pushBoxed(Operand operand) {
    push(operand);
    if (!Type.isReference(operand.type())) {
      call(Held.class, operand.type() == Type.INT ? "ofInt" : "ofBool");
    }
  }

  /** Turns the {@code long} or the {@code Object} on the stack into a value of a type. */
  void narrow(Type type, String referenceClass) {
    if (type == Type.BOOL) {
      op(Opcodes.L2I);
    } else if (type != Type.INT) {
      out.visitTypeInsn(Opcodes.CHECKCAST, referenceClass);
    }
  }

  void store(Operand local) {
    out.visitVarInsn(typed(Opcodes.ISTORE, local.type()), local.slot());
  }

  /** Moves the top of the stack to a new local. */
  Operand pop(Type type) {
    Operand local = local(type);
    store(local);
    return local;
  }

  void move(Operand from, Operand to) {
    push(from);
    store(to);
  }

  void op(int opcode) {
    out.visitInsn(opcode);
  }

  void jump(int opcode, Label target) {
    out.visitJumpInsn(opcode, target);
  }

  void jump(Label target) {
    jump(Opcodes.GOTO, target);
  }

  /** Jumps if the boolean on the stack is {@code when}. */
  void jumpIf(boolean when, Label target) {
    jump(when ? Opcodes.IFNE : Opcodes.IFEQ, target);
  }

  void jumpIfNull(Operand reference, Label target) {
    push(reference);
    jump(Opcodes.IFNULL, target);
  }

  /** Jumps if "these two of one sort are equal" is {@code when}. */
  void jumpIfEqual(Operand left, Operand right, boolean when, Label target) {
    push(left, right);
    if (left.type() == Type.INT) {
      op(Opcodes.LCMP);
      jumpIf(!when, target);
    } else if (left.type() == Type.BOOL) {
      jump(when ? Opcodes.IF_ICMPEQ : Opcodes.IF_ICMPNE, target);
    } else {
      jump(when ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE, target);
    }
  }

  void mark(Label label) {
    out.visitLabel(label);
  }

  /** Switches on the {@code int} on the stack, from 0; gives the label of each case. */
  Label[] cases(int count, Label otherwise) {
    Label[] cases = new Label[count];
    for (int i = 0; i < count; i++) {
      cases[i] = new Label();
    }
    if (count == 0) {
      op(Opcodes.POP);
      jump(otherwise);
    } else {
      out.visitTableSwitchInsn(0, count - 1, otherwise, cases);
    }
    return cases;
  }

  void returnValue(Type type) {
    op(type == Type.Basic.VOID ? Opcodes.RETURN : typed(Opcodes.IRETURN, type));
  }

  /** Returns nothing, or a value that nobody will read. */
  void returnDefault(Type type) {
    if (type != Type.Basic.VOID) {
      push(Operand.constant(type, 0));
    }
    returnValue(type);
  }

  private static int typed(int intOpcode, Type type) {
    return intOpcode + (type == Type.BOOL ? 0 : type == Type.INT ? 1 : 4);
  }

  /** Pushes more arguments, and calls the one method of that name that a Java class declares. */
  void call(Class<?> owner, String name, Operand... arguments) {
    push(arguments);
    Method method = method(owner, name);
    out.visitMethodInsn(
        Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
        Layout.name(owner),
        name,
        org.objectweb.asm.Type.getMethodDescriptor(method),
        false);
  }

  static Method method(Class<?> owner, String name) {
    String key = owner.getName() + "." + name;
    if (!METHODS.containsKey(key)) {
      for (Method method : owner.getDeclaredMethods()) {
        if (method.getName().equals(name)) {
          METHODS.put(key, method);
        }
      }
    }
    return Objects.requireNonNull(METHODS.get(key), key);
  }

  /** Pushes a public field of a Java object. */
  void get(Operand object, Class<?> owner, String name) {
    push(object);
    field(Opcodes.GETFIELD, owner, name);
  }

  void field(int opcode, Class<?> owner, String name) {
    try {
      Field field = owner.getField(name);
      out.visitFieldInsn(opcode, Layout.name(owner), name, field.getType().descriptorString());
    } catch (NoSuchFieldException e) {
      throw new IllegalArgumentException(name, e);
    }
  }

  /** Pushes a new object of a class whose constructor takes nothing. */
  void create(Class<?> type) {
    out.visitTypeInsn(Opcodes.NEW, Layout.name(type));
    op(Opcodes.DUP);
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, Layout.name(type), "<init>", "()V", false);
  }

  /**
   * Pushes how deep this method may run: less than the language allows only if its frame is so
   * large that the JVM's stack would overflow. That is known at the end, so it is a constant field.
   */
  void pushDepthLimit() {
    depthLimit = file.freshField();
    out.visitFieldInsn(Opcodes.GETSTATIC, file.name, depthLimit, "I");
  }

  void end() {
    if (depthLimit != null) {
      int limit = StepLimits.DEPTH * USUAL_SLOTS / Math.max(USUAL_SLOTS, mostSlots);
      int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
      file.visitField(access, depthLimit, "I", null, Math.max(1, limit)).visitEnd();
    }
    out.visitMaxs(0, 0);
    out.visitEnd();
  }
}
