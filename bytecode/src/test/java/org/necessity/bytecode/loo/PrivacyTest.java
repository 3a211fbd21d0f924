package org.necessity.bytecode.loo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.necessity.bytecode.loo.support.Run;
import org.necessity.bytecode.subject.Ref;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/** Client classes written straight in bytecode, which our type checker never sees. */
class PrivacyTest {
  private static final String ACCOUNT = Layout.MODULE_PACKAGE + "Account";
  private static final String VOID_METHOD =
      "(" + Run.class.descriptorString() + Ref.class.descriptorString() + "I)V";

  private final Driver driver =
      new Driver(
          """
          confined class Ledger {}
          class Account {
            field balance: int
            constructor() { this.balance := 100 }
            method show() {}
            internal method empty() { this.balance := 0 }
          }
          spec Intact(a: Account) always a.balance == 100
          """);
  private final Ref account = driver.make("Account");

  static Stream<Named<Consumer<MethodVisitor>>> thefts() {
    return Stream.of(
        Named.of("read a field", out -> out.visitFieldInsn(GETFIELD, ACCOUNT, "f$balance", "J")),
        Named.of(
            "write a field",
            out -> {
              out.visitLdcInsn(0L);
              out.visitFieldInsn(PUTFIELD, ACCOUNT, "f$balance", "J");
            }),
        Named.of(
            "use the assertions' reader",
            out -> out.visitMethodInsn(INVOKEVIRTUAL, ACCOUNT, "read$balance", "()J", false)),
        Named.of("call an internal method", out -> call(out, "m$empty")),
        Named.of("run the constructor again", out -> call(out, "m$constructor")),
        Named.of(
            "name a confined class",
            out -> out.visitTypeInsn(CHECKCAST, Layout.MODULE_PACKAGE + "Ledger")));
  }

  private static void call(MethodVisitor out, String method) {
    out.visitVarInsn(ALOAD, 1);
    out.visitVarInsn(ALOAD, 0);
    out.visitLdcInsn(1);
    out.visitMethodInsn(INVOKEVIRTUAL, ACCOUNT, method, VOID_METHOD, false);
  }

  @ParameterizedTest
  @MethodSource("thefts")
  void theJvmRefusesAClientThatTriesTo(Consumer<MethodVisitor> theft) {
    // Taking the name of the module's package is no help, since the loader is another.
    for (String name : List.of(Layout.CLIENT_PACKAGE + "Thief", Layout.MODULE_PACKAGE + "Thief")) {
      assertThatThrownBy(() -> run(name, theft))
          .isInstanceOf(InvocationTargetException.class)
          .cause()
          .isInstanceOf(IllegalAccessError.class);
    }
    assertThat(driver.holds(0, account)).isTrue();
  }

  @Test
  void theSameClientMayCallAPublicMethod() throws ReflectiveOperationException {
    int before = driver.probes.reached().cardinality();
    run(Layout.CLIENT_PACKAGE + "Customer", out -> call(out, "m$show"));
    assertThat(driver.probes.reached().cardinality()).isEqualTo(before + 1);
  }

  /** Runs code that finds the account on its stack. */
  private void run(String name, Consumer<MethodVisitor> code) throws ReflectiveOperationException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(V17, ACC_PUBLIC, name, null, "java/lang/Object", null);
    String descriptor = "(" + Ref.class.descriptorString() + Run.class.descriptorString() + ")V";
    MethodVisitor out = writer.visitMethod(ACC_PUBLIC | ACC_STATIC, "run", descriptor, null, null);
    out.visitVarInsn(ALOAD, 0);
    out.visitTypeInsn(CHECKCAST, ACCOUNT);
    code.accept(out);
    out.visitInsn(RETURN);
    out.visitMaxs(0, 0);
    Run run = driver.subject.newRun(driver.world, driver.probes, driver.adversary);
    run.startStep();
    new GeneratedClasses(driver.subject.classes(), Map.of(name, writer.toByteArray()))
        .loadClass(name.replace('/', '.'))
        .getMethod("run", Ref.class, Run.class)
        .invoke(null, account, run);
  }
}
