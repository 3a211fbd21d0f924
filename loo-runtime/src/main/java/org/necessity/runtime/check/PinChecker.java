package org.necessity.runtime.check;

import java.util.Map;
import org.necessity.runtime.integers.IntegerPlan;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.GhostDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Checks that each quantified integer of a well-typed module is pinned. */
final class PinChecker {
  private final Typing typing;
  private final Problems problems;

  PinChecker(Typing typing, Problems problems) {
    this.typing = typing;
    this.problems = problems;
  }

  void module() {
    for (ClassDecl type : typing.module().classes()) {
      Map<String, Type> self = Map.of("this", new Type.Named(type.name()));
      for (GhostDecl ghost : type.ghosts()) {
        assertion(ghost.body(), Typing.extend(self, ghost.signature().params()));
      }
    }
    for (Spec spec : typing.module().specs()) {
      spec(spec);
    }
  }

  void spec(Spec spec) {
    for (Expr part : spec.claim().assertions()) {
      assertion(part, Typing.extend(Map.of(), spec.params()));
    }
  }

  private void assertion(Expr expr, Map<String, Type> scope) {
    if (expr instanceof Expr.Quantified quantified) {
      try {
        IntegerPlan.of(typing, quantified, scope);
      } catch (BadInputException unpinned) {
        for (Diagnostic error : unpinned.diagnostics()) {
          problems.report(error.at(), error.message(), error.remedy());
        }
      }
      assertion(quantified.body(), Typing.extend(scope, quantified.variables()));
    } else {
      for (Expr child : Trees.children(expr)) {
        assertion(child, scope);
      }
    }
  }
}
