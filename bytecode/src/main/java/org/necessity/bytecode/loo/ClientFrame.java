package org.necessity.bytecode.loo;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.loo.support.CallPattern;
import org.necessity.bytecode.loo.support.Run;
import org.necessity.bytecode.loo.support.Stage;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The frame of a client's method. It burns no fuel and has no probes, shows a state before each
 * statement, and finds the class of an {@code Object} when it is called.
 */
final class ClientFrame extends Frame {
  private final List<ClassDecl> classes;
  private final List<CallPattern> patterns;

  /** Each call in the client adds to {@code patterns}. */
  ClientFrame(
      Unit unit,
      Code code,
      Type owner,
      Signature signature,
      List<ClassDecl> classes,
      List<CallPattern> patterns) {
    super(unit, code, owner, signature);
    this.classes = classes;
    this.patterns = patterns;
  }

  @Override
  boolean showsVariables() {
    return true;
  }

  @Override
  boolean canName(Type.Named type) {
    return !unit.classOf(type).confined();
  }

  @Override
  void turn() {}

  @Override
  int hit() {
    return 0;
  }

  @Override
  void order(Operator operator, Operand left, Operand right) {
    code.push(left, right);
    code.op(Opcodes.LCMP);
  }

  @Override
  void before(@Nullable Stmt statement) {
    Set<String> afterIt = readLater;
    if (statement != null) {
      alsoReadLater(List.of(statement));
      for (Expr expr : Trees.expressions(statement)) {
        if (expr instanceof Expr.Call call) {
          announce(call);
        }
      }
    }
    showVariables();
    code.call(Run.class, "stage", run);
    code.call(Stage.class, "show");
    hideVariables();
    code.jumpIf(false, failure(Outcome.ABANDONED));
    if (statement instanceof Stmt.Return && self.type().equals(Type.OBJECT)) {
      // No caller shows the state that a return from main leads to.
      readLater = Set.of();
      before(null);
    }
    readLater = afterIt;
  }

  private void announce(Expr.Call call) {
    List<Operand> arguments = values(call.args());
    code.call(Run.class, "stage", run);
    code.call(Stage.class, "announce", Operand.small(patterns.size()), self, value(call.target()));
    Calls.putArguments(code, code.pop(Code.HELPER), arguments);
    patterns.add(
        unit.border().pattern(call.name(), arguments.stream().map(Operand::type).toList()));
  }

  @Override
  Operand callOnObject(Expr.Call call, Operand receiver, List<Operand> arguments) {
    Type type = unit.typing().typeOf(call, scope());
    Operand result = type == Type.Basic.VOID ? Operand.constant(type, 0) : code.local(type);
    if (!result.isConstant()) {
      code.move(Operand.constant(type, 0), result);
    }
    Label done = new Label();
    for (ClassDecl candidate : classes) {
      MethodDecl method = candidate.method(call.name()).orElse(null);
      if (method != null && !candidate.confined() && accepts(method, arguments)) {
        Label other = new Label();
        pushIsInstance(receiver, candidate.name());
        code.jumpIf(false, other);
        Operand typed = convert(receiver, new Type.Named(candidate.name()));
        Operand returned = invoke(typed, call.name(), arguments);
        if (!result.isConstant() && !returned.isConstant()) {
          code.move(returned, result);
        }
        boolean lacksResult = !discardsResult && returned.type() == Type.Basic.VOID;
        code.jump(lacksResult ? failure(Outcome.TYPE) : done);
        code.mark(other);
      }
    }
    code.jump(failure(Outcome.TYPE));
    code.mark(done);
    return result;
  }

  private boolean accepts(MethodDecl method, List<Operand> arguments) {
    List<Param> params = method.signature().params();
    boolean fits = !method.internal() && params.size() == arguments.size();
    for (int i = 0; fits && i < params.size(); i++) {
      fits =
          Border.builtInKind(params.get(i).type()) == Border.builtInKind(arguments.get(i).type());
    }
    return fits;
  }
}
