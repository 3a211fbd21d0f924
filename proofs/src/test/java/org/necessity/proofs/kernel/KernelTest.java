package org.necessity.proofs.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.necessity.proofs.kernel.Forms.FALSE;
import static org.necessity.proofs.kernel.Forms.TRUE;
import static org.necessity.proofs.kernel.Forms.next;
import static org.necessity.proofs.kernel.Forms.not;
import static org.necessity.proofs.kernel.Forms.onlyIf;
import static org.necessity.proofs.kernel.Forms.or;
import static org.necessity.proofs.kernel.Forms.through;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.necessity.proofs.Modules;
import org.necessity.proofs.solver.Scope;
import org.necessity.proofs.solver.Variable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;

/**
 * The kernel on its own. The elaborator hands it only premises that fit, so these are the wrong
 * ones that no written proof can reach.
 */
class KernelTest {
  private static final String MODULE =
      """
      class Lamp {
        field lit: bool
        field hot: bool
        method light(on: bool) { this.lit := on }
      }
      """;
  private static final Expr LAMP = Forms.variable("l");
  private static final Expr LIT = new Expr.Field(Position.NONE, LAMP, "lit");
  private static final Expr HOT = new Expr.Field(Position.NONE, LAMP, "hot");
  private static final Expr.Call LIGHT =
      new Expr.Call(Position.NONE, LAMP, "light", List.of(Forms.ANY));
  private static final Scope SCOPE =
      Scope.of(List.of(new Param("l", new Type.Named("Lamp"))), Set.of());

  private final Kernel kernel = new Kernel(Modules.of(MODULE));
  private final Setting at = new Setting(kernel, SCOPE);

  @AfterEach
  void close() {
    kernel.close();
  }

  /** A premise of any shape, which only code in the kernel's package can have. */
  private Theorem given(Judgment judgment) {
    return at.conclude(judgment);
  }

  private Theorem implication(Expr antecedent, Expr consequent) {
    return given(Claim.always(Forms.implies(antecedent, consequent)));
  }

  private static void refused(ThrowingCallable... uses) {
    for (int i = 0; i < uses.length; i++) {
      assertThatThrownBy(uses[i], "use %d", i).isInstanceOf(Refusal.class);
    }
  }

  @Test
  void onlyTheKernelMakesTheorems() {
    assertThat(Theorem.class.getConstructors()).isEmpty();
    assertThat(Theorem.class).isFinal();
  }

  @Test
  void conjunctionKeepsTheFormOfItsPremises() {
    Theorem step = given(next(LIT, HOT, LIT));
    assertThat(Temporal.both(step, step).judgment()).isEqualTo(next(LIT, HOT, Forms.and(LIT, LIT)));
  }

  @Test
  void theWitnessOfTheEndStaysInTheConclusion() {
    Setting wider = at.with("n", new Variable(Type.INT, false, false));
    Expr end = Forms.binary(Forms.variable("n"), Operator.LT, Forms.variable("n"));
    Theorem some = Temporal.someEnd(Temporal.start(wider, LIT, end), "n");
    assertThat(some).hasToString("from l.lit to exists n: int.[n < n] onlyIf l.lit");
    refused(
        () -> Temporal.someEnd(Temporal.start(wider, end, end), "n"),
        () -> Temporal.someStart(Temporal.end(wider, end, end), "n"),
        () -> Temporal.someStart(Temporal.end(at, LIT, LIT), "n"));
  }

  @Test
  void claimsMustShareTheirAssertions() {
    Theorem a = given(onlyIf(LIT, HOT, LIT));
    Theorem otherEnd = given(onlyIf(LIT, TRUE, LIT));
    Theorem otherStart = given(onlyIf(TRUE, HOT, LIT));
    Theorem way = given(through(LIT, HOT, or(LIT, HOT)));
    Theorem either = given(onlyIf(LIT, HOT, or(LIT, HOT)));
    refused(
        () -> Temporal.eitherStart(a, otherEnd),
        () -> Temporal.eitherEnd(a, otherStart),
        () -> Temporal.both(a, otherEnd),
        () -> Temporal.both(a, otherStart),
        () -> Temporal.dropDeadEnd(a, given(through(LIT, HOT, FALSE))),
        () -> Temporal.dropDeadEnd(either, given(through(Forms.and(LIT, HOT), HOT, LIT))),
        () -> Temporal.dropDeadEnd(way, given(through(Forms.and(LIT, HOT), HOT, FALSE))),
        () -> Temporal.dropUnreachable(given(through(LIT, LIT, FALSE)), way),
        () -> Temporal.upToWaypoint(way, a),
        () -> Temporal.fromWaypoint(way, given(through(LIT, HOT, FALSE))),
        () -> Temporal.changes(given(next(LIT, HOT, FALSE))),
        () -> Temporal.foldAlways(given(onlyIf(LIT, not(HOT), FALSE)), HOT));
  }

  @Test
  void claimsMustHaveTheRightForm() {
    Theorem step = given(next(LIT, HOT, HOT));
    Theorem way = given(through(LIT, HOT, HOT));
    Theorem whole = given(onlyIf(LIT, HOT, HOT));
    refused(
        () -> Temporal.eitherStart(whole, step),
        () -> Temporal.eitherEnd(whole, way),
        () -> Temporal.both(way, way),
        () -> Temporal.both(whole, step),
        () -> Temporal.upToWaypoint(way, step),
        () -> Temporal.upToWaypoint(step, whole),
        () -> Temporal.toNext(way),
        () -> Temporal.toThrough(step),
        () -> Temporal.unfoldAlways(whole),
        () -> Temporal.changes(given(through(LIT, not(LIT), FALSE))),
        () -> Leaves.valid(at, FALSE, List.of(given(next(TRUE, not(FALSE), FALSE)))),
        () -> Leaves.induction(at, TRUE, given(next(TRUE, not(TRUE), FALSE))));
  }

  @Test
  void consequenceGoesOneWay() {
    Theorem claim = given(onlyIf(LIT, LIT, LIT));
    Claim wanted = onlyIf(HOT, HOT, HOT);
    Theorem down = implication(HOT, LIT);
    Theorem up = implication(LIT, HOT);
    assertThat(Temporal.consequence(claim, wanted, down, down, up).judgment()).isEqualTo(wanted);
    Judgment.Encapsulated hot = new Judgment.Encapsulated(TRUE, HOT);
    Theorem lit = given(new Judgment.Encapsulated(TRUE, LIT));
    refused(
        () -> Temporal.consequence(claim, wanted, up, down, up),
        () -> Temporal.consequence(claim, wanted, down, up, up),
        () -> Temporal.consequence(claim, wanted, down, down, down),
        () -> Encapsulation.consequence(lit, hot, implication(TRUE, TRUE), up, up),
        () -> Encapsulation.narrow(given(new Judgment.Stable(LIT, LAMP)), HOT, up),
        () -> Encapsulation.connect(lit, Operator.IMPLIES, lit),
        () -> Encapsulation.ofParts(at, new Judgment.Stable(TRUE, LIT), List.of()));
  }

  @Test
  void perMethodRulesNeedTheirOwnTriples() {
    Claim claim = next(HOT, not(HOT), FALSE);
    Theorem other = given(new Judgment.Triple(HOT, null, LIGHT, TRUE));
    Theorem changes = implication(HOT, not(not(HOT)));
    Theorem kept = given(new Judgment.Encapsulated(HOT, not(not(HOT))));
    List<Theorem> cases =
        PerMethod.cases(at, claim).stream().map(c -> c.setting().conclude(c.judgment())).toList();
    assertThat(PerMethod.internal(claim, changes, kept, cases).judgment()).isEqualTo(claim);
    Theorem printed = given(new Judgment.Encapsulated(HOT, not(HOT)));
    refused(
        () -> PerMethod.classical(claim, LIGHT, other),
        () -> PerMethod.staysInside((Expr.Var) LAMP, HOT, FALSE, LIGHT, other),
        () -> PerMethod.internal(claim, changes, printed, cases),
        () -> PerMethod.internal(claim, changes, kept, cases.subList(1, 2)),
        () -> PerMethod.internal(claim, changes, kept, List.of(cases.get(1), cases.get(1))),
        () ->
            Triples.consequence(
                other, new Judgment.Triple(TRUE, null, LIGHT, HOT), changes, changes));
  }

  @Test
  void aTheoremOfOneModuleSaysNothingOfAnother() {
    try (Kernel other = new Kernel(Modules.of(MODULE))) {
      Setting elsewhere = new Setting(other, SCOPE);
      Theorem foreign = Temporal.start(elsewhere, LIT, HOT);
      refused(
          () -> Temporal.both(Temporal.start(at, LIT, HOT), foreign),
          () -> at.instantiate(foreign, Map.of("l", LAMP)),
          () -> Leaves.valid(at, TRUE, List.of(Leaves.valid(elsewhere, TRUE, List.of()))));
    }
  }
}
