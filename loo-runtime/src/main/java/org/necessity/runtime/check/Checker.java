package org.necessity.runtime.check;

import java.util.ArrayList;
import java.util.List;
import org.necessity.runtime.check.Context.Mode;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Type;

/** The entry points of the type checker. Each gives the errors found, in the order of the text. */
public final class Checker {
  private Checker() {}

  /** Checks a module that imports no Java. */
  public static List<Diagnostic> check(LooModule module) {
    Typing typing = new Typing(module);
    Problems problems = new Problems();
    classNames(module.classes(), problems);
    for (ClassDecl type : module.classes()) {
      new ClassChecker(typing, problems, Mode.MODULE, type).check();
    }
    Namespace externalMethods = new Namespace("external method", problems);
    for (Signature method : module.externalMethods()) {
      externalMethods.add(method.at(), method.name());
      externalMethod(method, new Context(typing, problems, Mode.MODULE, null));
    }
    Namespace specs = new Namespace("spec", problems);
    for (Spec spec : module.specs()) {
      specs.add(spec.at(), spec.name());
      assertions(typing, problems, spec.params(), spec.claim().assertions());
    }
    if (problems.isEmpty()) {
      new PinChecker(typing, problems).module();
    }
    return problems.sorted();
  }

  /** Checks a client of a module that has passed. */
  public static List<Diagnostic> check(LooModule module, Client client) {
    Typing typing = new Typing(module, client);
    Problems problems = new Problems();
    List<ClassDecl> all = new ArrayList<>(module.classes());
    all.addAll(client.classes());
    classNames(all, problems);
    if (problems.isEmpty()) {
      for (ClassDecl type : client.classes()) {
        new ClassChecker(typing, problems, Mode.CLIENT, type).check();
      }
      new BodyChecker(new Context(typing, problems, Mode.CLIENT, null), Type.Basic.VOID)
          .block(client.main());
    }
    return problems.sorted();
  }

  /** Checks a spec that is not part of the module's text. */
  public static List<Diagnostic> check(LooModule module, Spec spec) {
    Problems problems = new Problems();
    Typing typing = new Typing(module);
    assertions(typing, problems, spec.params(), spec.claim().assertions());
    if (problems.isEmpty()) {
      new PinChecker(typing, problems).spec(spec);
    }
    return problems.sorted();
  }

  /** Checks one assertion about a module, with the given variables in scope. */
  public static List<Diagnostic> assertion(LooModule module, Expr assertion, List<Param> params) {
    Problems problems = new Problems();
    assertions(new Typing(module), problems, params, List.of(assertion));
    return problems.sorted();
  }

  private static void classNames(List<ClassDecl> classes, Problems problems) {
    Namespace names = new Namespace("class", problems);
    for (ClassDecl type : classes) {
      names.add(type.at(), type.name());
      if (type.name().equals(Type.OBJECT.name())) {
        problems.report(type.at(), "the class `Object` is built in", "choose another name");
      }
    }
  }

  private static void externalMethod(Signature method, Context context) {
    context.name(method.at(), method.name());
    context.declare(method.params(), false);
    List<Type> types = new ArrayList<>(context.scope.values());
    types.add(context.valueType(method.at(), method.result()));
    for (Type type : types) {
      if (context.typing.isConfined(type)) {
        context.report(
            method.at(),
            "`" + type + "` is confined, so an external method can't take or return it",
            "");
      }
    }
  }

  private static void assertions(
      Typing typing, Problems problems, List<Param> params, List<Expr> assertions) {
    Context context = new Context(typing, problems, Mode.ASSERTION, null);
    context.declare(params, true);
    for (Expr assertion : assertions) {
      new ExprChecker(context).expect(assertion, Type.BOOL);
    }
  }
}
