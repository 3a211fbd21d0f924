package org.necessity.proofs.elaborate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.kernel.Setting;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Writes out {@code ..}, which stands for all the remaining arguments of a call. */
final class Ellipses {
  private static final Expr DOTS = Forms.variable(Judgment.REMAINING_ARGUMENTS);

  private Ellipses() {}

  static Judgment expand(Setting at, Judgment judgment) {
    return Forms.map(judgment, expr -> expand(at.kernel().module(), expr, at.scope().types()));
  }

  private static Expr expand(LooModule module, Expr expr, Map<String, Type> scope) {
    if (expr instanceof Expr.Calls e && e.args().contains(DOTS)) {
      List<Expr> args = filled(e, e.args(), methods(module, e.receiver(), e.method(), scope));
      return new Expr.Calls(e.at(), e.caller(), e.receiver(), e.method(), args);
    } else if (expr instanceof Expr.Call e && e.args().contains(DOTS)) {
      List<Expr> args = filled(e, e.args(), methods(module, e.target(), e.name(), scope));
      return new Expr.Call(e.at(), e.target(), e.name(), args);
    } else if (expr instanceof Expr.New e && e.args().contains(DOTS)) {
      Stream<ClassDecl.MethodDecl> constructor =
          module.classNamed(e.className()).map(ClassDecl::constructorOrDefault).stream();
      return new Expr.New(e.at(), e.className(), filled(e, e.args(), constructor));
    }
    Map<String, Type> inner =
        expr instanceof Expr.Quantified e ? Typing.extend(scope, e.variables()) : scope;
    return Trees.mapChildren(expr, child -> expand(module, child, inner));
  }

  private static Stream<ClassDecl.MethodDecl> methods(
      LooModule module, Expr receiver, String name, Map<String, Type> scope) {
    Type known = receiver instanceof Expr.Var x ? scope.get(x.name()) : null;
    return module.classes().stream()
        .filter(
            type ->
                known == null || known.equals(Type.OBJECT) || known.toString().equals(type.name()))
        .flatMap(type -> type.method(name).stream());
  }

  private static List<Expr> filled(
      Expr call, List<Expr> written, Stream<ClassDecl.MethodDecl> candidates) {
    List<Integer> arities = candidates.map(m -> m.signature().params().size()).distinct().toList();
    if (arities.size() != 1) {
      String reason =
          arities.isEmpty()
              ? "the module has no such method or class"
              : "methods of that name differ in their number of parameters, so `..` is ambiguous";
      throw new Refusal(false, call.at(), reason, List.of());
    }
    List<Expr> args = new ArrayList<>(written.subList(0, written.size() - 1));
    while (args.size() < arities.get(0)) {
      args.add(Forms.ANY);
    }
    return List.copyOf(args);
  }
}
