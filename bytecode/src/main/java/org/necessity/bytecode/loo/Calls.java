package org.necessity.bytecode.loo;

import java.util.List;
import org.necessity.bytecode.subject.Call;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Opcodes;

/** Writes the code that moves values into and out of a {@link Call}. */
final class Calls {
  private Calls() {}

  static void putArguments(Code code, Operand call, List<Operand> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      boolean isReference = Type.isReference(arguments.get(i).type());
      code.get(call, Call.class, isReference ? "refs" : "ints");
      code.pushInt(i);
      code.pushWide(arguments.get(i));
      code.op(isReference ? Opcodes.AASTORE : Opcodes.LASTORE);
    }
  }

  /** Pushes an argument: an integer, a boolean, or an object of {@code referenceClass}. */
  static void pushArgument(Code code, Operand call, int index, Type type, String referenceClass) {
    boolean isReference = Type.isReference(type);
    code.get(call, Call.class, isReference ? "refs" : "ints");
    code.pushInt(index);
    code.op(isReference ? Opcodes.AALOAD : Opcodes.LALOAD);
    code.narrow(type, referenceClass);
  }

  static void putResult(Code code, Operand call, Operand result) {
    code.push(call);
    code.pushWide(result);
    code.field(
        Opcodes.PUTFIELD, Call.class, Type.isReference(result.type()) ? "refResult" : "intResult");
  }
}
