package org.necessity.proofs.kernel;

import static org.necessity.proofs.kernel.Forms.and;
import static org.necessity.proofs.kernel.Forms.variable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.necessity.proofs.solver.Member;
import org.necessity.proofs.solver.Variable;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** What makes a triple well formed, and its rule of consequence. */
public final class Triples {
  /** What stands for {@code caller} and the result outside a triple. No user can write these. */
  private static final String CALLER = "the caller";

  private static final String RESULT = "the result";

  private Triples() {}

  /** The method or constructor that a triple's call runs. */
  public static Member entry(Setting at, Expr call) {
    String name;
    if (call instanceof Expr.Call c) {
      Variable receiver = c.target() instanceof Expr.Var x ? at.scope().get(x.name()) : null;
      if (receiver == null) {
        throw new Refusal("the receiver in `" + Printer.print(call) + "` must be a parameter");
      }
      name = receiver.type() + "." + c.name();
    } else {
      name = call instanceof Expr.New creation ? "new " + creation.className() : "";
    }
    return Member.entries(at.kernel().module).stream()
        .filter(entry -> entry.toString().equals(name))
        .findFirst()
        .orElseThrow(() -> new Refusal("the module has no `" + name + "` that a client can run"));
  }

  public static List<Expr> arguments(Expr call) {
    return call instanceof Expr.Call c ? c.args() : ((Expr.New) call).args();
  }

  static void check(Setting at, Judgment.Triple triple) {
    Member entry = entry(at, triple.call());
    List<Expr> args = arguments(triple.call());
    Refusal.unless(
        args.size() == entry.params().size(),
        "`" + entry + "` has the parameters `" + Printer.print(entry.params()) + "`");
    for (int i = 0; i < args.size(); i++) {
      Expr arg = args.get(i);
      if (!(arg instanceof Expr.Wildcard)) {
        Refusal.unless(at.isRigid(arg), "a triple's arguments are parameters, literals or `_`");
        at.with(RESULT, new Variable(entry.params().get(i).type(), true, false))
            .check(Forms.binary(arg, Operator.EQ, variable(RESULT)));
      }
    }
    String result = triple.result();
    Refusal.unless(
        result == null || at.scope().get(result) == null,
        "`" + result + "` names both the result and a parameter");
    before(at).check(pre(triple));
    after(at, entry).check(post(triple));
  }

  /** The setting of {@link #pre}. */
  public static Setting before(Setting at) {
    return at.with(CALLER, new Variable(Type.OBJECT, false, false));
  }

  /** The setting of {@link #post}. */
  public static Setting after(Setting at, Member entry) {
    return before(at).with(RESULT, new Variable(entry.result(), true, false));
  }

  /** The precondition as a plain assertion, with the fact that the call is about to be made. */
  public static Expr pre(Judgment.Triple triple) {
    Expr pre = Trees.substitute(triple.pre(), Map.of("caller", variable(CALLER)));
    return triple.call() instanceof Expr.Call call
        ? and(pre, Forms.calls(variable(CALLER), call))
        : pre;
  }

  /** The postcondition as a plain assertion. */
  public static Expr post(Judgment.Triple triple) {
    Map<String, Expr> names = new HashMap<>(Map.of("caller", variable(CALLER)));
    if (triple.result() != null) {
      names.put(triple.result(), variable(RESULT));
    }
    return Trees.substitute(triple.post(), names);
  }

  /** A stronger precondition, a weaker postcondition, and values in place of {@code _}. */
  public static Theorem consequence(
      Theorem premise, Judgment.Triple wanted, Theorem pre, Theorem post) {
    Setting at = premise.setting();
    Judgment.Triple given = premise.as(Judgment.Triple.class);
    at.check(wanted);
    Member entry = entry(at, given.call());
    Refusal.unless(entry.equals(entry(at, wanted.call())), "the triple is about other code");
    List<Expr> general = Trees.children(given.call());
    List<Expr> special = Trees.children(wanted.call());
    for (int i = 0; i < general.size(); i++) {
      Refusal.unless(
          general.get(i) instanceof Expr.Wildcard || general.get(i).equals(special.get(i)),
          "the triple has another receiver or other arguments");
    }
    before(at).expectImplication(pre, pre(wanted), pre(given));
    after(at, entry).expectImplication(post, post(given), post(wanted));
    return at.conclude(wanted);
  }
}
