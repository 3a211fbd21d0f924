package org.necessity.bytecode.loo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Ref;
import org.necessity.runtime.Loo;
import org.necessity.runtime.interpret.StepLimits;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;

class StuckStepTest {
  private final Driver driver =
      new Driver(
          """
          class Cell {
            field n: int
            field other: Cell
            method spin() { while true { this.n := 0 } }
            method count(turns: int) { while turns > 0 { turns -= 1 } }
            method dive(levels: int) { if levels > 1 { this.dive(levels - 1) } }
            method fork(levels: int) { if levels > 0 { this.fork(levels - 1) this.fork(levels - 1) } }
            method refuse(n: int) { require n > 0 }
            method follow(n: int) { this.other.refuse(n) }
            method narrow(n: int) { this.other := caller as Cell }
            method plus(n: int) { this.n := n + 1 }
            method minus(n: int) { this.n := n - 1 }
            method square(n: int) { this.n := n * n }
            method negate(n: int) { this.n := -n }
            method share(n: int) { this.n := -9_223_372_036_854_775_808 / n }
            method rest(n: int) { this.n := -9_223_372_036_854_775_808 % n }
          }
          """);
  private final Ref cell = driver.make("Cell");

  @ParameterizedTest
  @CsvSource({
    "refuse, 1, DONE",
    "refuse, 0, REQUIRE",
    "follow, 1, NULL",
    "narrow, 0, TYPE",
    "plus, 9223372036854775806, DONE",
    "plus, 9223372036854775807, ARITHMETIC",
    "minus, -9223372036854775808, ARITHMETIC",
    "square, 3037000499, DONE",
    "square, 3037000500, ARITHMETIC",
    "negate, -9223372036854775808, ARITHMETIC",
    "share, 0, ARITHMETIC",
    "share, -1, ARITHMETIC",
    "rest, 0, ARITHMETIC",
    "rest, -1, DONE",
    "dive, 1000000, FUEL",
    "fork, 60, FUEL"
  })
  void aStepSaysWhyItIsStuckAndLeavesTheMachineUsable(String method, long n, Outcome outcome) {
    assertThat(driver.perform("Cell." + method, cell, n)).isEqualTo(outcome);
    assertThat(driver.perform("Cell.refuse", cell, 1)).isEqualTo(Outcome.DONE);
  }

  @Test
  void anEndlessLoopRunsOutOfFuel() {
    assertThat(driver.perform("Cell.spin", cell)).isEqualTo(Outcome.FUEL);
  }

  @Test
  void recursionWithHugeFramesIsStuckBeforeTheJvmsStackOverflows() {
    String locals =
        IntStream.range(0, 1000).mapToObj(i -> "v" + i + " := 0").collect(Collectors.joining(" "));
    Driver huge = new Driver("class Huge { method dive() { " + locals + " this.dive() } }");

    assertThat(huge.perform("Huge.dive", huge.make("Huge"))).isEqualTo(Outcome.FUEL);
  }

  @Test
  void theLimitsAreTheInterpretersToTheLastUnit() {
    for (int beyond = 0; beyond <= 1; beyond++) {
      agree("count", StepLimits.FUEL - 1 + beyond, beyond == 1);
      agree("dive", StepLimits.DEPTH + beyond, beyond == 1);
    }
  }

  private void agree(String method, int n, boolean stuck) {
    String text = "client main { c := new Cell() c." + method + "(" + n + ") }";
    Client client = Loo.parseClient(new Source("client.loo", text));

    assertThat(driver.subject.referee().ending(client).stuckAt() != null).isEqualTo(stuck);
    assertThat(driver.perform("Cell." + method, cell, n))
        .isEqualTo(stuck ? Outcome.FUEL : Outcome.DONE);
  }
}
