package org.necessity.proofs.elaborate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.kernel.Setting;
import org.necessity.proofs.kernel.Theorem;
import org.necessity.proofs.solver.Scope;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Proof.Citation;
import org.necessity.runtime.syntax.ProofPrinter;
import org.necessity.runtime.syntax.Trees;

/** Gives the theorems that the citations in one proof stand for. */
final class Citations {
  final Fitting fitting;
  private final Function<String, Theorem> lemmas;

  Citations(Function<String, Theorem> lemmas, List<Citation> using) {
    this.lemmas = lemmas;
    this.fitting = new Fitting(using.stream().map(this::fact).toList());
  }

  private Theorem fact(Citation cited) {
    return at(
        cited,
        () -> {
          Theorem fact = lemma(cited);
          if (!cited.values().isEmpty()
              || !(fact.judgment() instanceof Claim claim && claim.form() == Claim.Form.ALWAYS)) {
            throw new Refusal("`using` takes the names of `always` lemmas, with no values");
          }
          return fact;
        });
  }

  /** The theorem of a rule or a lemma: as it comes, or made into the judgment wanted. */
  Theorem derive(Setting at, Citation cited, @Nullable Judgment wanted) {
    return at(
        cited,
        () -> {
          Rule rule = Rule.named(cited.name());
          Theorem theorem =
              rule != null
                  ? rule.apply(new Goal(at, cited, wanted, this))
                  : instantiate(at, cited, at.scope(), wanted == null ? null : callIn(wanted));
          return wanted == null ? theorem : fit(cited, theorem, wanted);
        });
  }

  Theorem fit(Citation cited, Theorem theorem, Judgment wanted) {
    try {
      return fitting.fit(theorem, wanted);
    } catch (Refusal refusal) {
      String verb = refusal.isUndecided() ? "` may not give" : "` does not give";
      throw refusal
          .causing(
              "`" + cited.name() + verb + " what is needed",
              "needs: " + ProofPrinter.print(wanted),
              "gives: " + theorem)
          .placed(cited.at());
    }
  }

  /** A lemma as it was proved, in its own setting. */
  Theorem lemma(Citation cited) {
    return at(
        cited,
        () -> {
          if (Rule.named(cited.name()) != null) {
            throw new Refusal("a lemma is needed here, and `" + cited.name() + "` is a rule");
          }
          Theorem theorem = lemmas.apply(cited.name());
          if (!cited.premises().isEmpty()) {
            throw new Refusal(
                "`" + cited.name() + "` is a lemma, so it takes no premises",
                "help: values for its parameters are written `" + cited.name() + "[x := y]`");
          }
          return theorem;
        });
  }

  /**
   * A lemma in another setting. A parameter gets the value written for it; or else the variable of
   * its name; or else what stands in its place in the call.
   */
  Theorem instantiate(Setting at, Citation cited, Scope byName, @Nullable Expr call) {
    Theorem lemma = lemma(cited);
    Set<String> params = lemma.setting().scope().variables().keySet();
    Map<String, Expr> byPlace = places(callIn(lemma.judgment()), call);
    Map<String, Expr> values = new LinkedHashMap<>(cited.values());
    for (String name : values.keySet()) {
      if (!params.contains(name)) {
        throw new Refusal("`" + cited.name() + "` has no parameter `" + name + "`");
      }
    }
    for (String name : params) {
      Expr value = byName.get(name) != null ? Forms.variable(name) : byPlace.get(name);
      if (value != null) {
        values.putIfAbsent(name, value);
      } else if (!values.containsKey(name)) {
        throw new Refusal(
            "the parameter `" + name + "` of `" + cited.name() + "` has no value here",
            "help: write `%s[%s := ..]`, or remove it with an `Exists1` rule"
                .formatted(cited.name(), name));
      }
    }
    try {
      return at.instantiate(lemma, values);
    } catch (Refusal refusal) {
      throw refusal.within("`" + cited.name() + "` can't be used here").placed(cited.at());
    }
  }

  private static Map<String, Expr> places(@Nullable Expr pattern, @Nullable Expr call) {
    Map<String, Expr> values = new HashMap<>();
    if (pattern != null && call != null) {
      List<Expr> parts = Trees.children(pattern);
      List<Expr> actual = Trees.children(call);
      for (int i = 0; i < Math.min(parts.size(), actual.size()); i++) {
        if (parts.get(i) instanceof Expr.Var x && !(actual.get(i) instanceof Expr.Wildcard)) {
          values.putIfAbsent(x.name(), actual.get(i));
        }
      }
    }
    return values;
  }

  /**
   * The call that a judgment is about: a triple's, or the last `calls` among its start's conjuncts.
   */
  static @Nullable Expr callIn(Judgment judgment) {
    if (judgment instanceof Judgment.Triple triple) {
      return triple.call();
    }
    return judgment instanceof Claim claim ? callIn(claim.from()) : null;
  }

  private static @Nullable Expr callIn(Expr assertion) {
    if (assertion instanceof Expr.Binary both && both.operator() == Operator.AND) {
      Expr last = callIn(both.right());
      return last != null ? last : callIn(both.left());
    }
    return assertion instanceof Expr.Calls e
        ? new Expr.Call(e.at(), e.receiver(), e.method(), e.args())
        : null;
  }

  private static Theorem at(Citation cited, Supplier<Theorem> work) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      throw refusal.placed(cited.at());
    }
  }
}
