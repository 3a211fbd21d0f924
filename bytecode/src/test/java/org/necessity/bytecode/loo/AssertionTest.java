package org.necessity.bytecode.loo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.bytecode.subject.LongList;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.SpecCode;
import org.necessity.runtime.integers.Choice;

class AssertionTest {
  private static final String CLASSES =
      """
      class Node {
        field next: Node
        field flag: bool
        field weights: map<int, int>
        ghost power(k: int): int = if k == 0 then 1 else 2 * this.power(k - 1)
        ghost tower(k: int, x: int): int = if k == 0 then x else this.tower(k - 1, x * x)
        ghost forever: bool = !this.forever
        ghost wide(k: int): int = if k == 0 then 1 else this.wide(k - 1) + this.wide(k - 1)
        constructor() {
          this.weights[1] := 9_223_372_036_854_775_807
          this.weights[2] := 9_223_372_036_854_775_807
          this.weights[3] := 2
        }
        method weigh(key: int) {}
      }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9_223_372_036_854_775_807 + 1 > 9_223_372_036_854_775_807",
        "sum(n.weights) == n.power(64)",
        "n.power(200) / n.power(199) == 2 && (n.power(200) + 5) % n.power(100) == 5",
        "-n.power(63) == -9_223_372_036_854_775_808",
        "n.weights[n.power(64) + 1] == 0",
        "exists k: int.[k == n.power(70) + 1 && k > n.power(70)]",
        "exists k: int.[calls(_, n.weigh(k + 1)) && k == 40]",
        "!(1 / 0 == 1 / 0) && !(1 % 0 != 1)",
        "!n.next.flag && !(n.next.flag == false) && !inside(n.next.next)",
        "!n.forever && !(n.forever == false)",
        "n.wide(10) == 1024 && n.tower(5, 2) == n.power(32)",
        "exists m: Node?.[m == n.next] && !exists m: Node.[m == n.next]",
        "access(n, 2) && access(n, 3) && !access(n, 4) && access(n, null)",
        "!inside(n) && exists o.[external(o) && access(o, n)]"
      })
  void holds(String assertion) {
    assertThat(answers(assertion)).containsExactly(true, true, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n.power(400) > 0", "n.wide(100) > 0", "n.tower(100, 2) > 0"})
  void pastALimitNeitherAnAssertionNorItsNegationRaisesSuspicion(String assertion) {
    assertThat(answers(assertion)).containsExactly(false, false, true);
    assertThat(answers("!(" + assertion + ")")).containsExactly(false, false, true);
  }

  /** As {@code from}, as {@code to}, and as the necessary condition. */
  private static List<Boolean> answers(String assertion) {
    Driver driver =
        new Driver(CLASSES + "spec S(n: Node) from A to A onlyIf A".replace("A", assertion));
    Ref[] refs = {driver.make("Node")};
    driver.world.pending = driver.call("Node.weigh", refs[0], 41);
    SpecCode spec = driver.machine.spec(0);
    long[] ints = {};
    return List.of(spec.from(refs, ints), spec.to(refs, ints), spec.necessary(refs, ints));
  }

  @Test
  void aCandidateBeyond64BitsIsACodeThatTheAssertionsRead() {
    Driver driver =
        new Driver(
            CLASSES
                + "spec S(n: Node, m: int) from sum(n.weights) == m next m > n.weights[1] onlyIf false");
    Ref[] refs = {driver.make("Node")};
    SpecCode spec = driver.machine.spec(0);
    LongList candidates = new LongList();

    spec.candidates(0, Choice.When.START, refs, new long[1], candidates);

    assertThat(candidates.size()).isEqualTo(1);
    assertThat(spec.from(refs, new long[] {candidates.get(0)})).isTrue();
    assertThat(spec.to(refs, new long[] {candidates.get(0)})).isTrue();
    assertThat(spec.from(refs, new long[] {0})).isFalse();
  }
}
