package org.necessity.cli.audit;

import static org.necessity.proofs.kernel.Forms.ANY;
import static org.necessity.proofs.kernel.Forms.FALSE;
import static org.necessity.proofs.kernel.Forms.and;
import static org.necessity.proofs.kernel.Forms.not;
import static org.necessity.runtime.source.Position.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.necessity.proofs.kernel.Forms;
import org.necessity.runtime.Loo;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Lemma;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Proofs;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Puts a lemma as a spec that follows from it, so that the fuzzer can attack it. */
final class Restatement {
  private static final String CALLER = "theCaller";
  private static final String VALUE = "theValue";

  private Restatement() {}

  /** Empty where a spec can't say it: it needs a result, a constructor or an unpinned integer. */
  static Optional<Spec> of(LooModule module, Lemma lemma) {
    List<Param> params = new ArrayList<>(lemma.params());
    Judgment judgment = Forms.map(lemma.judgment(), expr -> withoutDots(module, expr));
    return claim(module, judgment, params)
        .map(claim -> new Spec(NONE, lemma.name(), List.copyOf(params), claim))
        .filter(spec -> loads(module, spec));
  }

  private static Optional<Claim> claim(LooModule module, Judgment judgment, List<Param> params) {
    if (judgment instanceof Judgment.Triple triple) {
      if (!(triple.call() instanceof Expr.Call call)) {
        return Optional.empty();
      }
      params.add(new Param(CALLER, Type.OBJECT));
      Map<String, Expr> caller = Map.of("caller", Forms.variable(CALLER));
      Expr from =
          and(Trees.substitute(triple.pre(), caller), Forms.calls(Forms.variable(CALLER), call));
      return Optional.of(Forms.next(from, not(Trees.substitute(triple.post(), caller)), FALSE));
    } else if (judgment instanceof Judgment.Stable stable) {
      Type type =
          Typing.ofLocal(
              new Typing(module).typeOf(stable.expression(), Typing.extend(Map.of(), params)));
      params.add(new Param(NONE, VALUE, type, Type.isReference(type)));
      Expr same = Forms.binary(stable.expression(), Operator.EQ, Forms.variable(VALUE));
      return claim(module, new Judgment.Encapsulated(stable.context(), same), params);
    } else if (judgment instanceof Judgment.Encapsulated j) {
      return keptByClients(module, j);
    }
    return Optional.of((Claim) judgment);
  }

  /** No assertion says "a constructor runs", so this is only for what constructors can't affect. */
  private static Optional<Claim> keptByClients(LooModule module, Judgment.Encapsulated j) {
    boolean harmless =
        module.externalMethods().isEmpty()
            && !Printer.print(j.assertion()).matches(".*(forall|exists|calls).*")
            && module.classes().stream()
                .flatMap(type -> type.constructorOrDefault().body().stream())
                .allMatch(Restatement::onlyInitialises);
    Expr entersModule =
        module.classes().stream()
            .flatMap(type -> type.methods().stream())
            .map(ClassDecl.MethodDecl::signature)
            .<Expr>map(
                m ->
                    new Expr.Calls(
                        NONE, ANY, ANY, m.name(), Collections.nCopies(m.params().size(), ANY)))
            .reduce(FALSE, Forms::or);
    return Optional.of(
            Forms.next(and(j.context(), j.assertion()), not(j.assertion()), entersModule))
        .filter(claim -> harmless);
  }

  private static boolean onlyInitialises(Stmt statement) {
    return statement instanceof Stmt.Assign assign
        && assign.place() instanceof Expr.Field field
        && field.target() instanceof Expr.This
        && (assign.value() instanceof Expr.Var || assign.value() instanceof Expr.New);
  }

  private static Expr withoutDots(LooModule module, Expr expr) {
    if (expr instanceof Expr.Calls e) {
      return new Expr.Calls(
          NONE, e.caller(), e.receiver(), e.method(), filled(module, e.method(), e.args()));
    } else if (expr instanceof Expr.Call e) {
      return new Expr.Call(NONE, e.target(), e.name(), filled(module, e.name(), e.args()));
    }
    return Trees.mapChildren(expr, child -> withoutDots(module, child));
  }

  private static List<Expr> filled(LooModule module, String method, List<Expr> written) {
    List<Expr> args = new ArrayList<>(written);
    if (args.remove(Forms.variable(Judgment.REMAINING_ARGUMENTS))) {
      int arity =
          module.classes().stream()
              .filter(type -> !type.confined())
              .flatMap(type -> type.method(method).stream())
              .mapToInt(found -> found.signature().params().size())
              .max()
              .orElse(0);
      args.addAll(Collections.nCopies(Math.max(0, arity - args.size()), ANY));
    }
    return args;
  }

  private static boolean loads(LooModule module, Spec spec) {
    try {
      Loo.load(
          new Source(
              "lemma.loo", Printer.print(Variations.with(module, List.of(spec), Proofs.NONE))));
      return true;
    } catch (BadInputException notASpec) {
      return false;
    }
  }
}
