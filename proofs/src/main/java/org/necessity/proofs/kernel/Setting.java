package org.necessity.proofs.kernel;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.necessity.proofs.solver.Scope;
import org.necessity.proofs.solver.Variable;
import org.necessity.runtime.check.Checker;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.ProofPrinter;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Where a judgment stands: in the logic of a module, with some variables in scope. */
public record Setting(Kernel kernel, Scope scope) {
  public Setting with(String name, Variable variable) {
    Refusal.unless(scope.get(name) == null, "`" + name + "` is a parameter already");
    return new Setting(kernel, scope.with(name, variable));
  }

  /** The one place where theorems are made. A variable that is out of scope is refused here. */
  Theorem conclude(Judgment judgment) {
    check(judgment);
    return new Theorem(this, judgment);
  }

  /** Demands that a premise is exactly this judgment, in this setting. */
  void expect(Theorem premise, Judgment wanted) {
    admit(premise);
    if (!premise.judgment().equals(wanted)) {
      throw new Refusal(
          "a premise differs from what the rule needs",
          "needs: " + ProofPrinter.print(wanted),
          "has:   " + premise);
    }
  }

  void expectImplication(Theorem premise, Expr antecedent, Expr consequent) {
    expect(premise, Claim.always(Forms.implies(antecedent, consequent)));
  }

  Theorem admit(Theorem premise) {
    Refusal.unless(
        premise.setting().equals(this), "a premise has other variables, or is of another module");
    return premise;
  }

  /** Refuses a judgment that is not well typed here. */
  public void check(Judgment judgment) {
    if (judgment instanceof Claim claim) {
      Refusal.unless(
          claim.form() != Claim.Form.ALWAYS || claim.equals(Claim.always(claim.invariant())),
          "`always` has a single assertion");
      claim.assertions().forEach(this::check);
    } else if (judgment instanceof Judgment.Encapsulated j) {
      check(Forms.and(j.context(), j.assertion()));
    } else if (judgment instanceof Judgment.Stable j) {
      check(Forms.and(j.context(), Forms.binary(j.expression(), Operator.EQ, j.expression())));
    } else {
      Triples.check(this, (Judgment.Triple) judgment);
    }
  }

  void check(Expr assertion) {
    List<Diagnostic> errors = Checker.assertion(kernel.module, assertion, scope.params());
    if (!errors.isEmpty()) {
      Diagnostic first = errors.get(0);
      List<String> help = first.remedy().isEmpty() ? List.of() : List.of("help: " + first.remedy());
      throw new Refusal(false, first.at(), first.message(), help);
    }
  }

  /** The type of a well-typed expression. */
  public Type typeOf(Expr expr) {
    return kernel.typing.typeOf(expr, scope.types());
  }

  /**
   * Whether an expression has the same value in every state where it has one: a literal, a
   * variable, or sums and products of integers.
   */
  public boolean isRigid(Expr expr) {
    if (expr instanceof Expr.Negate
        || (expr instanceof Expr.Binary e
            && List.of(Operator.ADD, Operator.SUB, Operator.MUL).contains(e.operator()))) {
      return Trees.children(expr).stream().allMatch(this::isRigid);
    }
    return expr instanceof Expr.IntLit
        || expr instanceof Expr.BoolLit
        || expr instanceof Expr.NullLit
        || (expr instanceof Expr.Var e && scope.get(e.name()) != null);
  }

  /** Moves a theorem here, with a rigid value, of a fitting range, for each of its variables. */
  public Theorem instantiate(Theorem theorem, Map<String, Expr> values) {
    Refusal.unless(theorem.setting().kernel.equals(kernel), "the lemma is of another module");
    Map<String, Variable> variables = theorem.setting().scope.variables();
    Refusal.unless(values.keySet().equals(variables.keySet()), "each parameter needs one value");
    values.forEach(
        (name, value) -> {
          check(Forms.binary(value, Operator.EQ, value));
          if (!isRigid(value)) {
            throw new Refusal(
                "`" + name + "` can't stand for `" + Printer.print(value) + "`, which may change",
                "help: name the value that it has at the start, with an `Exists1` rule");
          }
          Variable wanted = Objects.requireNonNull(variables.get(name));
          if (!wanted.covers(rangeOf(value, wanted.type()))) {
            throw new Refusal(
                "`%s: %s` does not cover `%s: %s`"
                    .formatted(name, wanted, Printer.print(value), rangeOf(value, wanted.type())));
          }
        });
    return conclude(Forms.map(theorem.judgment(), expr -> Trees.substitute(expr, values)));
  }

  private Variable rangeOf(Expr rigid, Type wanted) {
    if (rigid instanceof Expr.Var variable) {
      return Objects.requireNonNull(scope.get(variable.name()));
    }
    return rigid instanceof Expr.NullLit
        ? new Variable(Type.isReference(wanted) ? wanted : Type.OBJECT, true, false)
        : new Variable(typeOf(rigid), false, false);
  }
}
