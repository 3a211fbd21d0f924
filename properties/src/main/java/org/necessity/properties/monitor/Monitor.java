package org.necessity.properties.monitor;

import java.util.List;
import org.necessity.bytecode.subject.SpecCode;
import org.necessity.bytecode.subject.World;
import org.necessity.generators.tape.Dice;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Type;

/** Watches one spec. Looking at a state has no lasting effect until it is committed. */
abstract sealed class Monitor permits ForwardMonitor, LookBackMonitor {
  final Spec spec;
  final SpecCode code;
  final List<Choice> plan;
  final ObjectChoices objects;
  final Binding scratch;
  final boolean next;
  final boolean through;

  /** Whether what it sees depends on the next statement. */
  final boolean seesCalls;

  /** Whether this run also follows lawful starts, to count effects. */
  boolean countsEffects;

  /** Whether this run may cut no corners. */
  boolean thorough;

  /** Whether this run tries every binding, even of objects that had no part in a step. */
  boolean exhaustive;

  long fromHeld;
  long effects;

  Monitor(Spec spec, SpecCode code, List<Choice> plan, World world, Dice dice, boolean seesCalls) {
    this.spec = spec;
    this.code = code;
    this.plan = plan;
    this.seesCalls = seesCalls;
    objects = new ObjectChoices(world, code.kinds(), spec.params(), dice);
    int bools =
        (int) spec.params().stream().filter(param -> param.type().equals(Type.BOOL)).count();
    scratch = new Binding(code.kinds().length, plan.size() + bools);
    next = spec.claim().form() == Claim.Form.NEXT_ONLY_IF;
    through = spec.claim().form() == Claim.Form.TO_ONLY_THROUGH;
  }

  static boolean reads(Choice choice, Choice.When when) {
    return choice.candidates().stream().anyMatch(candidate -> candidate.when() == when);
  }

  /** Whether every state is a start, so that none needs to be remembered. */
  static boolean isInvariant(Claim claim) {
    return claim.form() != Claim.Form.NEXT_ONLY_IF
        && claim.from() instanceof Expr.BoolLit from
        && from.value()
        && claim.necessary() instanceof Expr.BoolLit necessary
        && !necessary.value();
  }

  abstract void reset();

  /** Whether the present state completes a violation. */
  abstract boolean look();

  /** Makes the state last looked at part of the run. */
  abstract void commit();

  /** Whether some earlier state is waiting for {@code to}. */
  abstract boolean armed();
}
