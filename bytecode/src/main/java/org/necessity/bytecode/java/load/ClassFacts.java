package org.necessity.bytecode.java.load;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/**
 * What a class file says without being loaded.
 *
 * @param uses the binary names of the classes that its code runs or reads
 * @param constants the numbers and strings in its code, without the messages of exceptions
 * @param isTest whether it has a method that JUnit, jqwik or Necessity would run
 */
public record ClassFacts(Set<String> uses, Set<Object> constants, boolean isTest) {
  private static final List<String> TEST_ANNOTATIONS =
      List.of("Lorg/junit/", "Lnet/jqwik/", "Lorg/necessity/", "Lorg/testng/");

  public static ClassFacts of(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    NavigableSet<String> uses = new TreeSet<>();
    Set<Object> constants = new LinkedHashSet<>();
    boolean isTest = false;
    for (MethodNode method : type.methods) {
      isTest |= isTest(method);
      for (AbstractInsnNode instruction : method.instructions) {
        used(instruction).ifPresent(uses::add);
        constants.addAll(constants(instruction));
      }
    }
    return new ClassFacts(uses, constants, isTest);
  }

  private static boolean isTest(MethodNode method) {
    return method.visibleAnnotations != null
        && method.visibleAnnotations.stream()
            .anyMatch(found -> TEST_ANNOTATIONS.stream().anyMatch(found.desc::startsWith));
  }

  private static Optional<String> used(AbstractInsnNode instruction) {
    String name;
    if (instruction instanceof MethodInsnNode call) {
      name = call.owner;
    } else if (instruction instanceof FieldInsnNode field) {
      name = field.owner;
    } else if (instruction instanceof TypeInsnNode named) {
      name = named.desc;
    } else {
      return Optional.empty();
    }
    return name.startsWith("[")
        ? Optional.empty()
        : Optional.of(Type.getObjectType(name).getClassName());
  }

  private static List<?> constants(AbstractInsnNode instruction) {
    if (instruction instanceof LdcInsnNode load) {
      boolean useful =
          load.cst instanceof Number || (load.cst instanceof String && !feedsThrow(load));
      return useful ? List.of(load.cst) : List.of();
    } else if (instruction instanceof IntInsnNode push && push.getOpcode() != Opcodes.NEWARRAY) {
      return List.of(push.operand);
    }
    return switchKeys(instruction);
  }

  static List<Integer> switchKeys(AbstractInsnNode instruction) {
    if (instruction instanceof LookupSwitchInsnNode lookup) {
      return lookup.keys;
    } else if (instruction instanceof TableSwitchInsnNode table) {
      return IntStream.rangeClosed(table.min, table.max).boxed().toList();
    }
    return List.of();
  }

  private static boolean feedsThrow(AbstractInsnNode instruction) {
    for (AbstractInsnNode next = instruction; next != null; next = next.getNext()) {
      if (next instanceof JumpInsnNode || next instanceof LabelNode) {
        return false;
      } else if (next.getOpcode() == Opcodes.ATHROW) {
        return true;
      }
    }
    return false;
  }
}
