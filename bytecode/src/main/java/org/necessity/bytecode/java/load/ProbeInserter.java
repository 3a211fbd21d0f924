package org.necessity.bytecode.java.load;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.*;

/** Makes a method report its basic blocks, its comparisons and its writes of integers. */
final class ProbeInserter {
  private static final int MOST_SWITCH_KEYS = 24;
  private static final Set<String> TEXT_COMPARISONS =
      Set.of(
          "java/lang/String.equals(Ljava/lang/Object;)Z",
          "java/lang/String.equalsIgnoreCase(Ljava/lang/String;)Z",
          "java/lang/String.contentEquals(Ljava/lang/CharSequence;)Z",
          "java/lang/String.contains(Ljava/lang/CharSequence;)Z",
          "java/lang/String.startsWith(Ljava/lang/String;)Z",
          "java/lang/String.endsWith(Ljava/lang/String;)Z",
          "java/lang/String.indexOf(Ljava/lang/String;)I",
          "java/lang/String.compareTo(Ljava/lang/String;)I",
          "java/lang/Object.equals(Ljava/lang/Object;)Z",
          "java/util/Objects.equals(Ljava/lang/Object;Ljava/lang/Object;)Z");

  private final ClassNode type;
  private final MethodNode method;
  private final Sites sites;
  private final boolean imported;

  ProbeInserter(ClassNode type, MethodNode method, Sites sites, boolean imported) {
    this.type = type;
    this.method = method;
    this.sites = sites;
    this.imported = imported;
  }

  void insert(AbstractInsnNode[] code) {
    Set<LabelNode> targets = new HashSet<>();
    method.tryCatchBlocks.forEach(block -> targets.add(block.handler));
    for (AbstractInsnNode instruction : code) {
      targets.addAll(GuardInserter.targets(instruction));
    }
    List<AbstractInsnNode> block = new ArrayList<>();
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof LabelNode label && targets.contains(label)) {
        probeBlock(block);
      }
      block.add(instruction);
      if (instruction instanceof JumpInsnNode) {
        probeBlock(block);
      }
    }
    probeBlock(block);
  }

  /** Probes a basic block and empties the list. */
  private void probeBlock(List<AbstractInsnNode> block) {
    List<AbstractInsnNode> real = block.stream().filter(each -> each.getOpcode() >= 0).toList();
    if (!real.isEmpty()) {
      int site = sites.branch();
      InsnList hit =
          HookCall.of(real.stream().anyMatch(this::mayWrite) ? "hitAndWrite" : "hit", site);
      if (real.get(0).getOpcode() == NEW) {
        // Frames name an uninitialised object by the label of its NEW, so nothing may come between.
        method.instructions.insert(real.get(0), hit);
      } else {
        method.instructions.insertBefore(real.get(0), hit);
      }
      for (AbstractInsnNode instruction : block) {
        if (imported && type.sourceFile != null && instruction instanceof LineNumberNode line) {
          String folder = type.name.substring(0, type.name.lastIndexOf('/') + 1);
          sites.line(folder + type.sourceFile, line.line, site);
        }
      }
      real.forEach(this::probeValues);
    }
    block.clear();
  }

  /** The JDK is not instrumented, so any call that may end up there may write. */
  private boolean mayWrite(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof MethodInsnNode call) {
      boolean declaredHere =
          call.owner.equals(type.name)
              && type.methods.stream()
                  .anyMatch(own -> own.name.equals(call.name) && own.desc.equals(call.desc));
      return !declaredHere
          && !call.owner.equals("java/lang/Object")
          && !call.owner.equals("java/lang/Math");
    }
    return opcode == PUTFIELD || opcode == PUTSTATIC || (opcode >= IASTORE && opcode <= SASTORE);
  }

  private void probeValues(AbstractInsnNode instruction) {
    InsnList code = method.instructions;
    int opcode = instruction.getOpcode();
    if (opcode >= IF_ICMPEQ && opcode <= IF_ICMPLE) {
      code.insertBefore(instruction, HookCall.after(DUP2, "compareInts", site(), imported));
    } else if (opcode >= IFLT && opcode <= IFLE && !followsComparison(instruction)) {
      code.insertBefore(instruction, HookCall.after(DUP, "compareInts", 0, site(), imported));
    } else if (opcode == LCMP) {
      code.insertBefore(instruction, HookCall.of("compareLongs", site(), imported));
      code.set(instruction, new InsnNode(NOP));
    } else if (opcode == DCMPL || opcode == DCMPG) {
      code.insertBefore(
          instruction, HookCall.of("compareDoubles", opcode == DCMPL ? -1 : 1, site()));
      code.set(instruction, new InsnNode(NOP));
    } else if (instruction instanceof MethodInsnNode call
        && TEXT_COMPARISONS.contains(call.owner + "." + call.name + call.desc)) {
      code.insertBefore(instruction, HookCall.after(DUP2, "compareTexts", site()));
    } else if (instruction instanceof FieldInsnNode field && imported) {
      probeWrite(field);
    } else {
      List<Integer> keys = ClassFacts.switchKeys(instruction);
      for (int key : keys.subList(0, Math.min(keys.size(), MOST_SWITCH_KEYS))) {
        code.insertBefore(instruction, HookCall.after(DUP, "compareInts", key, site(), imported));
      }
    }
  }

  private void probeWrite(FieldInsnNode field) {
    if (field.getOpcode() == PUTFIELD || field.getOpcode() == PUTSTATIC) {
      int id = (field.owner + field.name).hashCode();
      if (field.desc.equals("J")) {
        method.instructions.insertBefore(field, HookCall.after(DUP2, "wroteLong", id));
      } else if (field.desc.equals("I") || field.desc.equals("Z")) {
        method.instructions.insertBefore(field, HookCall.after(DUP, "wroteInt", id));
      }
    }
  }

  /** Whether a jump tests the sign that a comparison of wider numbers left, probed or not. */
  private static boolean followsComparison(AbstractInsnNode jump) {
    int previous = jump.getPrevious().getOpcode();
    return previous == NOP || (previous >= LCMP && previous <= DCMPG);
  }

  private int site() {
    return sites.comparison();
  }
}
