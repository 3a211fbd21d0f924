package org.necessity.proofs.elaborate;

import static org.necessity.runtime.syntax.Claim.Form.NEXT_ONLY_IF;
import static org.necessity.runtime.syntax.Claim.Form.TO_ONLY_IF;
import static org.necessity.runtime.syntax.Claim.Form.TO_ONLY_THROUGH;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.necessity.proofs.kernel.Axiom;
import org.necessity.proofs.kernel.Leaves;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.kernel.Temporal;
import org.necessity.proofs.kernel.Theorem;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Operator;

/** A rule that a proof can name. One that needs no premise fills in those that are left out. */
public final class Rule {
  private static final int ANY = Integer.MAX_VALUE;
  private static final Map<String, Rule> ALL = new LinkedHashMap<>();

  static {
    add("Valid", 0, 0, goal -> Leaves.valid(goal.at(), goal.invariant(), goal.facts()));
    add("Hoare", 0, 0, MethodTactics::hoare);
    add("Enc", 0, 0, EncapsulationTactics::bySolver);
    add("Step", 0, 0, goal -> Leaves.step(goal.at(), goal.claim(NEXT_ONLY_IF), goal.facts()));
    add("Induction", 0, 1, ClaimTactics::induction);
    add("Invariant", 1, 1, ClaimTactics::invariant);

    add("If1Classical", 0, 1, MethodTactics::classical);
    add("If1Inside", 0, 1, MethodTactics::inside);
    add("If1Internal", 0, ANY, MethodTactics::internal);

    family("If1", NEXT_ONLY_IF);
    add("If1If", 1, 1, goal -> Temporal.toNext(goal.premise(0, goal.claim(TO_ONLY_IF))));
    add("If1OrE", 2, 2, goal -> ClaimTactics.dropDeadEnd(goal, NEXT_ONLY_IF, 0));
    add("If1AndI", 2, 2, goal -> ClaimTactics.both(goal, NEXT_ONLY_IF));

    family("", TO_ONLY_THROUGH);
    add("Changes", 1, 1, ClaimTactics::changes);
    add("OrE1", 2, 2, ClaimTactics::dropUnreachable);
    add("OrE2", 2, 2, goal -> ClaimTactics.dropDeadEnd(goal, TO_ONLY_THROUGH, 1));
    add("Trans1", 2, 2, goal -> ClaimTactics.upToWaypoint(goal, TO_ONLY_THROUGH));
    add("Trans2", 2, 2, ClaimTactics::fromWaypoint);
    add("If", 1, 1, goal -> Temporal.toThrough(goal.premise(0, goal.claim(TO_ONLY_IF))));
    add("End", 0, 0, ClaimTactics::end);

    family("If", TO_ONLY_IF);
    add("IfOrE", 2, 2, goal -> ClaimTactics.dropDeadEnd(goal, TO_ONLY_IF, 0));
    add("IfAndI", 2, 2, goal -> ClaimTactics.both(goal, TO_ONLY_IF));
    add("IfTrans", 2, 2, goal -> ClaimTactics.upToWaypoint(goal, TO_ONLY_IF));
    add("IfClass", 0, 0, ClaimTactics::keepsClass);
    add("IfStart", 0, 0, ClaimTactics::start);

    for (Shape shape : Shape.values()) {
      add(shape.rule, 0, ANY, goal -> EncapsulationTactics.byShape(goal, shape));
    }
    add("EncExp", 0, 1, EncapsulationTactics::expression);
    add("EncAnd", 0, 2, goal -> EncapsulationTactics.connect(goal, Operator.AND));
    add("EncOr", 0, 2, goal -> EncapsulationTactics.connect(goal, Operator.OR));
    add("EncIntAccess", 0, 0, EncapsulationTactics::internalAccess);
    add("EncInside1", 0, 1, EncapsulationTactics::staysInside);
    add("EncInside2", 0, 0, EncapsulationTactics::noAccess);
    add("EncConseq", 1, 1, EncapsulationTactics::consequence);

    axiom("CallerExt", Axiom.CALLER_EXT);
    axiom("CallerRecv", Axiom.CALLER_RECV);
    axiom("CallerArgs", Axiom.CALLER_ARGS);
    axiom("ClassInt", Axiom.CLASS_INT);
    axiom("FldClass", Axiom.FLD_CLASS);
    axiom("InsideInt", Axiom.INSIDE_INT);
    axiom("Absurd", Axiom.ABSURD);
    axiom("ExcludedMiddle", Axiom.EXCLUDED_MIDDLE);
  }

  private final String name;
  private final int least;
  private final int most;
  private final Function<Goal, Theorem> tactic;

  private Rule(String name, int least, int most, Function<Goal, Theorem> tactic) {
    this.name = name;
    this.least = least;
    this.most = most;
    this.tactic = tactic;
  }

  /** The rules that the three forms of claim have in common. */
  private static void family(String prefix, Claim.Form form) {
    add(prefix + "Conseq", 1, 1, goal -> goal.premise(0, goal.claim(form)));
    add(prefix + "OrI1", 2, 2, goal -> ClaimTactics.eitherStart(goal, form));
    add(prefix + "OrI2", 2, 2, goal -> ClaimTactics.eitherEnd(goal, form));
    add(prefix + "Exists1", 1, 1, goal -> ClaimTactics.exists(goal, form, true));
    add(prefix + "Exists2", 1, 1, goal -> ClaimTactics.exists(goal, form, false));
  }

  private static void axiom(String name, Axiom axiom) {
    add(name, 0, 0, goal -> axiom.instance(goal.at(), goal.invariant()));
  }

  private static void add(String name, int least, int most, Function<Goal, Theorem> tactic) {
    ALL.put(name, new Rule(name, least, most, tactic));
  }

  public static List<String> names() {
    return List.copyOf(ALL.keySet());
  }

  static @Nullable Rule named(String name) {
    return ALL.get(name);
  }

  Theorem apply(Goal goal) {
    int given = goal.rule().premises().size();
    if (given < least || given > most) {
      String count =
          (least == most ? "" : "at most ") + most + (most == 1 ? " premise" : " premises");
      throw new Refusal("the rule `" + name + "` takes " + count + ", not " + given);
    } else if (!goal.rule().values().isEmpty()) {
      throw new Refusal("`" + name + "` is a rule, and only a lemma has parameters");
    }
    try {
      return tactic.apply(goal);
    } catch (Refusal refusal) {
      throw refusal.within("by `" + name + "`");
    }
  }
}
