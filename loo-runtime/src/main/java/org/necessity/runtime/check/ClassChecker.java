package org.necessity.runtime.check;

import org.necessity.runtime.check.Context.Mode;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.GhostDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Type;

/** Checks one class of a module or a client. */
final class ClassChecker {
  private final Context context;
  private final ClassDecl type;

  ClassChecker(Typing typing, Problems problems, Mode mode, ClassDecl type) {
    this.context = new Context(typing, problems, mode, type);
    this.type = type;
  }

  void check() {
    context.name(type.at(), type.name());
    if (type.supertype() != null) {
      context.report(
          type.at(),
          "`implements` is only for the clients of Java subjects",
          "Loo has no inheritance");
    } else if (type.confined() && context.mode == Mode.CLIENT) {
      context.report(type.at(), "only a module's class can be confined", "");
    }
    Namespace fields = new Namespace("field", context.problems);
    for (FieldDecl field : type.fields()) {
      fields.add(field.at(), field.name());
      context.name(field.at(), field.name());
      fieldType(field.at(), field.type());
    }
    Namespace ghosts = new Namespace("ghost", context.problems);
    for (GhostDecl ghost : type.ghosts()) {
      ghosts.add(ghost.signature().at(), ghost.signature().name());
      ghost(ghost);
    }
    if (type.constructor() != null) {
      method(type.constructor());
    }
    Namespace methods = new Namespace("method", context.problems);
    for (MethodDecl method : type.methods()) {
      methods.add(method.signature().at(), method.signature().name());
      context.name(method.signature().at(), method.signature().name());
      method(method);
    }
  }

  private void fieldType(Position at, Type written) {
    if (written instanceof Type.MapOf map) {
      context.valueType(at, map.key());
      fieldType(at, map.value());
    } else {
      context.valueType(at, written);
    }
  }

  private void ghost(GhostDecl ghost) {
    Signature signature = ghost.signature();
    if (context.mode == Mode.CLIENT) {
      context.report(signature.at(), "only a module's class can have ghosts", "");
      return;
    }
    context.name(signature.at(), signature.name());
    if (isAmbiguous(signature)) {
      context.report(
          signature.at(),
          "this ghost can't be told from the other member named `" + signature.name() + "`",
          "rename one of them");
    }
    Context inner = new Context(context.typing, context.problems, Mode.ASSERTION, type);
    inner.declare(signature.params(), false);
    new ExprChecker(inner)
        .expect(ghost.body(), inner.valueType(signature.at(), signature.result()));
  }

  /** An expression must have the same type in code as in an assertion. */
  private boolean isAmbiguous(Signature ghost) {
    MethodDecl method = type.method(ghost.name()).orElse(null);
    return (ghost.params().isEmpty() && type.field(ghost.name()).isPresent())
        || (method != null
            && method.signature().params().size() == ghost.params().size()
            && !Typing.same(method.signature().result(), ghost.result()));
  }

  private void method(MethodDecl method) {
    Signature signature = method.signature();
    context.scope.clear();
    context.declare(signature.params(), false);
    Type result = context.valueType(signature.at(), signature.result());
    if (context.mode == Mode.CLIENT) {
      clientMethod(method);
    } else if (!method.internal() && !type.confined() && context.typing.isConfined(result)) {
      context.report(
          signature.at(),
          "`" + result + "` is confined, so a method that a client can call can't return it",
          "make the method `internal`");
    }
    if (new BodyChecker(context, result).block(method.body()) && result != Type.Basic.VOID) {
      context.report(
          signature.at(),
          "`" + signature.name() + "` can end without returning a value",
          "add a `return` at its end");
    }
  }

  private void clientMethod(MethodDecl method) {
    Signature own = method.signature();
    Signature wanted = context.typing.module().externalMethod(own.name()).orElse(null);
    if (method.internal()) {
      context.report(own.at(), "only a module's members can be internal", "");
    } else if (wanted != null && !implementsExternal(own, wanted)) {
      String result = wanted.result() == Type.Basic.VOID ? "" : ": " + wanted.result();
      context.report(
          own.at(),
          "`" + own.name() + "` does not match the module's external method",
          "declare it as `method " + own.name() + Printer.print(wanted.params()) + result + "`");
    }
  }

  private static boolean implementsExternal(Signature own, Signature wanted) {
    boolean fits =
        own.params().size() == wanted.params().size() && mayHold(own.result(), wanted.result());
    for (int i = 0; fits && i < own.params().size(); i++) {
      fits = mayHold(own.params().get(i).type(), wanted.params().get(i).type());
    }
    return fits;
  }

  /** Whether a check at run time can bridge two types. */
  private static boolean mayHold(Type a, Type b) {
    Type both = Typing.join(a, b);
    return both != null && (Typing.same(both, a) || Typing.same(both, b));
  }
}
