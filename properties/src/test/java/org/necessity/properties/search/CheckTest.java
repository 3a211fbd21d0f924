package org.necessity.properties.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;

class CheckTest {
  private static final String COUNTER =
      """
      module Counting
      class Counter {
        field count: int
        method up() { this.count += 1 }
        method refuse() { require false }
        method spin() { while true {} }
      }
      """;

  private static Subject subject(String text) {
    return Subjects.of(Loo.load(new Source("module.loo", text)), List.of());
  }

  private static ModuleResult check(Subject subject, long steps, int workers, Client... saved) {
    return Check.run(
        subject,
        subject.referee().module().specs(),
        new Check.Settings(7, Budget.ofSteps(steps), workers),
        List.of(saved),
        List.of());
  }

  private static SpecResult only(String text, long steps) {
    return check(subject(text), steps, 1).specs().get(0);
  }

  @Test
  void oneSeedGivesOneFindingAfterTheSameSteps() {
    String text = COUNTER + "spec Low(c: Counter) always c.count < 9";
    SpecResult first = only(text, 1_000_000);
    SpecResult second = only(text, 1_000_000);

    assertThat(first.finding().client().size()).isEqualTo(10);
    assertThat(second.finding().text()).isEqualTo(first.finding().text());
    assertThat(second.steps()).isEqualTo(first.steps());
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 3", "1000, 1", "1000, 3"})
  void workersShareTheStepsExactly(long steps, int workers) {
    Subject subject = subject(COUNTER + "spec Natural(c: Counter) always c.count >= 0");

    assertThat(check(subject, steps, workers).effort().steps()).isEqualTo(steps);
  }

  @Test
  void aSavedFindingIsReportedWhateverTheBudget() {
    Subject subject = subject(COUNTER + "spec Low(c: Counter) always c.count < 2");
    Client saved =
        Loo.parseClient(
            new Source("saved.loo", "client main { c := new Counter() c.up() c.up() }"));

    SpecResult result = check(subject, 1, 1, saved).specs().get(0);

    assertThat(result.finding().client()).isEqualTo(saved);
    assertThat(result.steps()).isZero();
  }

  @Test
  void stuckStepsAreCountedByTheirCause() {
    Effort effort =
        check(subject(COUNTER + "spec Natural(c: Counter) always c.count >= 0"), 5_000, 1).effort();

    assertThat(effort.operations().get("Counter.spin").outcomes()).containsOnlyKeys(Outcome.FUEL);
    assertThat(effort.operations().get("Counter.refuse").alwaysStuck()).isTrue();
    assertThat(effort.operations().get("Counter.up").stuck()).isZero();
  }

  @Test
  void lawfulEffectsAreCounted() {
    String spec =
        "spec Rises(c: Counter, n: int) from c.count == n next c.count > n onlyIf calls(_, c.up())";
    Effort.SpecEffort effort = check(subject(COUNTER + spec), 5_000, 1).effort().of("Rises");

    assertThat(effort.effects()).isPositive().isLessThan(effort.fromHeld());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          VACUOUS;   (c: Counter) from c.count < 0 to true onlyIf false
          VACUOUS;   (c: Counter, n: int) from c.count == n && n < 0 to true onlyIf false
          UNREFUTED; (c: Counter, d: int, n: int) from c.count == n + d && d > 0 next c.count == n onlyIf false
          VIOLATED;  (c: Counter, d: int, n: int) from c.count == n - d && d > 4 to c.count == n onlyIf false
          VIOLATED;  (c: Counter, n: int) from c.count == 0 to c.count == n onlyThrough n < 3
          UNREFUTED; (c: Counter, n: int) from c.count == 0 to c.count == n && n > 1 onlyThrough c.count == n - 1
          VIOLATED;  (c: Counter) from c.count == 2 next c.count == 2 onlyIf false
          VIOLATED;  (c: Counter) from calls(_, c.up()) next calls(_, c.refuse()) onlyIf false
          UNREFUTED; (c: Counter) from calls(_, c.refuse()) next true onlyIf false
          UNREFUTED; (c: Counter, n: int) from calls(_, c.refuse()) next c.count == n onlyIf false
          VIOLATED;  (c: Counter?, b: bool) always b -> c != null
          """)
  void givesTheVerdictOfEachFormOfSpec(SpecResult.Verdict verdict, String spec) {
    SpecResult result = only(COUNTER + "spec Tried" + spec, 20_000);

    assertThat(result.verdict()).isEqualTo(verdict);
    assertThat(result.unconfirmed()).isZero();
  }

  @Test
  void aSeedLeadsTheSearchToWhereItEnded() {
    Subject subject =
        subject(
            """
            module Hashed
            external method visit()
            class Lock {
              field stage: int
              method guess(x: int, guest: Object) {
                if x * x * x % 1000000007 * x % 998244353 == 695828929 { guest.visit() }
              }
              method open() { this.stage := this.stage }
            }
            """);
    Explorer explorer = Explorers.start(subject, 1);
    Client seed =
        Loo.parseClient(
            new Source(
                "seed.loo",
                """
                client
                class Guest {
                  field lock: Lock
                  constructor(given: Lock) { this.lock := given }
                  method visit() { mine := this.lock  mine.open() }
                }
                main { lock := new Lock()  guest := new Guest(lock)  lock.guess(123456, guest) }
                """));

    assertThat(explorer.absorb(seed)).isTrue();
    assertThat(explorer.effort().operations().get("Lock.open").count(Outcome.DONE)).isOne();
    assertThat(explorer.absorb(seed)).isFalse();
  }
}
