package org.necessity.bytecode.java.load;

import static org.objectweb.asm.Opcodes.*;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Makes a method safe to fuzz: it burns fuel, and can't exit, sleep, hoard memory or print. */
final class GuardInserter {
  private static final Map<String, String> REPLACED =
      Map.of(
          "java/lang/System.exit(I)V", "exit",
          "java/lang/Runtime.exit(I)V", "exitRuntime",
          "java/lang/Runtime.halt(I)V", "exitRuntime",
          "java/lang/Thread.sleep(J)V", "sleep",
          "java/util/concurrent/TimeUnit.sleep(J)V", "sleepUnits");

  /** JDK methods whose last argument, if it is an int, is a number of elements to allocate. */
  private static final Set<String> ALLOCATING =
      Set.of(
          "allocate",
          "allocateDirect",
          "copyOf",
          "ensureCapacity",
          "newInstance",
          "repeat",
          "setLength");

  private static final Set<String> SIZED_AT_BIRTH =
      Set.of(
          "java/io/ByteArrayOutputStream",
          "java/lang/StringBuffer",
          "java/lang/StringBuilder",
          "java/util/ArrayDeque",
          "java/util/ArrayList",
          "java/util/BitSet",
          "java/util/HashMap",
          "java/util/HashSet",
          "java/util/Hashtable",
          "java/util/IdentityHashMap",
          "java/util/LinkedHashMap",
          "java/util/LinkedHashSet",
          "java/util/PriorityQueue",
          "java/util/Vector",
          "java/util/concurrent/ArrayBlockingQueue",
          "java/util/concurrent/ConcurrentHashMap");

  private final ClassNode type;
  private final MethodNode method;

  GuardInserter(ClassNode type, MethodNode method) {
    this.type = type;
    this.method = method;
  }

  /**
   * Guards the method's original instructions.
   *
   * @param probed whether probes already tell when the method writes
   * @param counted whether new instances of the class are counted
   */
  void insert(AbstractInsnNode[] code, boolean probed, boolean counted) {
    boolean initialiser = method.name.equals("<clinit>");
    Set<AbstractInsnNode> passed = new HashSet<>();
    for (AbstractInsnNode instruction : code) {
      passed.add(instruction);
      int opcode = instruction.getOpcode();
      if (targets(instruction).stream().anyMatch(passed::contains)) {
        before(instruction, HookCall.of("burn"));
      } else if (opcode == NEWARRAY || opcode == ANEWARRAY) {
        before(instruction, HookCall.after(DUP, "allocate"));
      } else if (instruction instanceof MultiANewArrayInsnNode array && array.dims == 2) {
        before(instruction, HookCall.after(DUP2, "allocateGrid"));
      } else if (instruction instanceof MethodInsnNode call) {
        guardCall(call);
      } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
        guardMethodReference(dynamic);
      } else if (instruction instanceof FieldInsnNode field
          && field.owner.equals("java/lang/System")) {
        replace(field, HookCall.of(field.name.equals("in") ? "input" : "output"));
      } else if (initialiser && opcode == RETURN) {
        before(instruction, HookCall.of("initialised", type.name.replace('/', '.')));
      }
    }
    if (counted && method.name.equals("<init>") && !delegates(code)) {
      method.instructions.insert(HookCall.of("born"));
    }
    if (!probed) {
      method.instructions.insert(HookCall.of("write"));
    }
    method.instructions.insert(HookCall.of(initialiser ? "initialising" : "burn"));
  }

  private void guardCall(MethodInsnNode call) {
    String hook = REPLACED.get(call.owner + "." + call.name + call.desc);
    if (hook != null) {
      replace(call, HookCall.of(hook));
    } else if (call.name.equals("printStackTrace") && call.desc.equals("()V")) {
      method.instructions.set(call, new InsnNode(POP));
    } else if (call.name.equals("clone") && call.getOpcode() == INVOKESPECIAL) {
      before(call, HookCall.of("born"));
    } else if (call.name.equals("interrupt") && call.desc.equals("()V")) {
      before(call, HookCall.of("interrupting"));
    } else if (allocates(call)) {
      before(call, HookCall.after(DUP, "allocate"));
    }
  }

  private static boolean allocates(MethodInsnNode call) {
    if (call.name.equals("<init>")) {
      return SIZED_AT_BIRTH.contains(call.owner) && call.desc.equals("(I)V");
    }
    return call.owner.startsWith("java/")
        && ALLOCATING.contains(call.name)
        && call.desc.matches(".*(?<!\\[)I\\).*");
  }

  /** {@code System::exit} names its target in a constant rather than in a call. */
  private static void guardMethodReference(InvokeDynamicInsnNode dynamic) {
    for (int i = 0; i < dynamic.bsmArgs.length; i++) {
      if (dynamic.bsmArgs[i] instanceof Handle target) {
        String hook = REPLACED.get(target.getOwner() + "." + target.getName() + target.getDesc());
        if (hook != null && hook.startsWith("exit")) {
          String receiver =
              target.getTag() == H_INVOKESTATIC
                  ? ""
                  : Type.getObjectType(target.getOwner()).getDescriptor();
          String anchor = SubjectLoader.ANCHOR.replace('.', '/');
          dynamic.bsmArgs[i] =
              new Handle(H_INVOKESTATIC, anchor, hook, "(" + receiver + "I)V", false);
        }
      }
    }
  }

  /** Whether a constructor starts with {@code this(..)}. */
  private boolean delegates(AbstractInsnNode[] code) {
    int balance = 0;
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
        balance += call.owner.equals(type.name) ? 1 : 0;
      } else if (instruction instanceof TypeInsnNode made && made.getOpcode() == NEW) {
        balance -= made.desc.equals(type.name) ? 1 : 0;
      }
    }
    return balance > 0;
  }

  static List<LabelNode> targets(AbstractInsnNode instruction) {
    if (instruction instanceof JumpInsnNode jump) {
      return List.of(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      return Stream.concat(Stream.of(table.dflt), table.labels.stream()).toList();
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      return Stream.concat(Stream.of(lookup.dflt), lookup.labels.stream()).toList();
    }
    return List.of();
  }

  private void before(AbstractInsnNode instruction, InsnList code) {
    method.instructions.insertBefore(instruction, code);
  }

  private void replace(AbstractInsnNode instruction, InsnList code) {
    before(instruction, code);
    method.instructions.remove(instruction);
  }
}
