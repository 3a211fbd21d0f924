package org.necessity.properties.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.properties.search.Finding;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Source;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Class files of every age. */
class ClassFilesTest {
  /** {@code class Latch { boolean open; void lift(int n) { if (n == 4711) open = true; } }} */
  private static byte[] latch(int version) {
    boolean old = (version & 0xFFFF) < Opcodes.V1_6;
    ClassWriter type = new ClassWriter(old ? ClassWriter.COMPUTE_MAXS : ClassWriter.COMPUTE_FRAMES);
    type.visit(version, Opcodes.ACC_PUBLIC, "Latch", null, "java/lang/Object", null);
    type.visitField(Opcodes.ACC_PRIVATE, "open", "Z", null, null);
    MethodVisitor code = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    code = type.visitMethod(Opcodes.ACC_PUBLIC, "lift", "(I)V", null, null);
    Label end = new Label();
    Label subroutine = new Label();
    if (old) {
      // How compilers once wrote `finally`.
      code.visitJumpInsn(Opcodes.JSR, subroutine);
    }
    code.visitVarInsn(Opcodes.ILOAD, 1);
    code.visitLdcInsn(4711);
    code.visitJumpInsn(Opcodes.IF_ICMPNE, end);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitInsn(Opcodes.ICONST_1);
    code.visitFieldInsn(Opcodes.PUTFIELD, "Latch", "open", "Z");
    code.visitLabel(end);
    code.visitInsn(Opcodes.RETURN);
    if (old) {
      code.visitLabel(subroutine);
      code.visitVarInsn(Opcodes.ASTORE, 2);
      code.visitVarInsn(Opcodes.RET, 2);
    }
    code.visitMaxs(0, 0);
    return type.toByteArray();
  }

  private static Subject subject(Path folder, byte[] classFile) throws IOException {
    Files.write(folder.resolve("Latch.class"), classFile);
    return Subjects.of(
        Loo.load(new Source("m.loo", "module M import Latch spec Shut(l: Latch) always !l.open")),
        List.of(folder));
  }

  @ParameterizedTest
  @ValueSource(ints = {Opcodes.V1_1, Opcodes.V1_8, Opcodes.V25})
  void areInstrumentedAndSearched(int version, @TempDir Path folder) throws IOException {
    Finding finding =
        Searches.search(subject(folder, latch(version)), 1, 100_000).specs().get(0).finding();
    assertThat(finding.text()).contains("latch.lift(4711)");
  }

  @Test
  void aDamagedOneIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> subject(folder, Arrays.copyOf(latch(Opcodes.V1_8), 40)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the class file of Latch is damaged");
  }
}
