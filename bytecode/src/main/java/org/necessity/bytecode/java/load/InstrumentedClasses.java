package org.necessity.bytecode.java.load;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.*;

/** A subject's class files, each instrumented once and then shared by all of its sandboxes. */
public final class InstrumentedClasses {
  private static final int NEWEST_VERSION = Opcodes.V17 + Runtime.version().feature() - 17;

  private final ClassPath classPath;
  private final Predicate<String> imported;
  private final Set<String> counted;
  private final Sites sites = new Sites();
  private final Map<String, Optional<byte[]>> cache = new ConcurrentHashMap<>();

  /**
   * Instruments nothing yet.
   *
   * @param imported which binary names are of the classes under test, rather than of their helpers
   * @param counted the simple names of the classes whose new instances are counted
   */
  public InstrumentedClasses(ClassPath classPath, Predicate<String> imported, Set<String> counted) {
    this.classPath = classPath;
    this.imported = imported;
    this.counted = Set.copyOf(counted);
  }

  public ClassPath classPath() {
    return classPath;
  }

  public Sites sites() {
    return sites;
  }

  Optional<byte[]> get(String binaryName) {
    return cache.computeIfAbsent(binaryName, name -> classPath.read(name).map(this::instrument));
  }

  /** Code that would grow past the JVM's limits loses its probes, and then its guards too. */
  private byte[] instrument(byte[] original) {
    Set<String> unprobed = new HashSet<>();
    Set<String> untouched = new HashSet<>();
    while (true) {
      try {
        return rewrite(original, unprobed, untouched);
      } catch (MethodTooLargeException e) {
        String method = e.getMethodName() + e.getDescriptor();
        if (!unprobed.add(method) && !untouched.add(method)) {
          return original;
        }
      } catch (ClassTooLargeException e) {
        return original;
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new ClassFormatError("a class file is damaged or too new: " + e.getMessage());
      }
    }
  }

  private byte[] rewrite(byte[] original, Set<String> unprobed, Set<String> untouched) {
    ClassNode type = new ClassNode();
    new ClassReader(original).accept(type, 0);
    if ((type.version & 0xFFFF) > NEWEST_VERSION) {
      // Most code for a later Java runs as it is; what does not, fails to link and is reported.
      type.version = NEWEST_VERSION;
    }
    String name = type.name.replace('/', '.');
    String simpleName = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    ensureInitialiser(type);
    for (MethodNode method : type.methods) {
      String key = method.name + method.desc;
      if (method.instructions.size() == 0 || untouched.contains(key)) {
        continue;
      }
      AbstractInsnNode[] code = method.instructions.toArray();
      boolean probed = !unprobed.contains(key) && !method.name.equals("<clinit>");
      if (probed) {
        new ProbeInserter(type, method, sites, imported.test(name)).insert(code);
      }
      new GuardInserter(type, method).insert(code, probed, counted.contains(simpleName));
    }
    // The inserted code never branches and leaves the stack as it was, so the frames stay right.
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  /** Static fields are noted when their initialiser ends, so a class that has any needs one. */
  private static void ensureInitialiser(ClassNode type) {
    if (type.fields.stream().anyMatch(field -> (field.access & Opcodes.ACC_STATIC) != 0)
        && type.methods.stream().noneMatch(method -> method.name.equals("<clinit>"))) {
      MethodNode initialiser = new MethodNode(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
      initialiser.instructions.add(new InsnNode(Opcodes.RETURN));
      type.methods.add(initialiser);
    }
  }
}
