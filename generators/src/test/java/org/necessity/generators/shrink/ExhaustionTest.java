package org.necessity.generators.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Printer;

class ExhaustionTest {
  private static final String COUNTER =
      """
      class Counter { field n: int
        method increment() { this.n += 1 }
        method double() { this.n := this.n * 2 } }
      spec Misses(c: Counter) always c.n != %d
      """;

  private static String increments(int count) {
    return "main { c := new Counter() " + "c.increment() ".repeat(count) + "}";
  }

  @Test
  void findsAShorterAttackOfAnotherShape() {
    Shrunk shrunk = Bench.of(COUNTER.formatted(22)).shrink(increments(22));

    assertThat(shrunk.client().size()).isEqualTo(8);
    assertThat(shrunk.minimality())
        .isEqualTo(
            "no smaller straight-line client breaks the spec with at most 1 `new` of each class");
  }

  @Test
  void claimsOnlyTheLengthsThatItFinished() {
    Shrunk shrunk =
        Bench.of(
                """
                class Counter { field n: int  field noise: int
                  method increment() { this.n += 1 }
                  method stir(by: int) { this.noise += by + 1 } }
                spec Below(c: Counter) always c.n < 30
                """)
            .shrink(increments(30));

    assertThat(shrunk.minimality())
        .matches("no straight-line client of up to 1?[0-9] statements .* the values \\{0, 1}");
  }

  @Test
  void waysToOneStateAreExtendedOnce() {
    Shrunk shrunk =
        Bench.of(
                """
                class Counter { field n: int
                  method increment() { this.n += 1 }
                  method decrement() { this.n -= 1 }
                  method reset() { this.n := 0 } }
                spec Below(c: Counter) always c.n < 25
                """)
            .shrink(increments(25));

    assertThat(shrunk.minimality()).startsWith("no smaller straight-line client");
  }

  @Test
  void triesTheModulesConstants() {
    Shrunk shrunk =
        Bench.of(
                """
                class Counter { field n: int  field armed: bool
                  method increment() { this.n += 1 }
                  method arm(code: int) { this.armed := code == 37 }
                  method fire() { if this.armed { this.n := 5 } } }
                spec Below(c: Counter) always c.n < 5
                """)
            .shrink(increments(5));

    assertThat(Printer.print(shrunk.client())).contains("counter.arm(37)");
  }

  /** The statements that it leaves out as idle or stuck must be tried where a spec can see them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (b: Box) always !calls(_, b.idle())                          | 2
          (b: Box) always !calls(_, b.stuck())                         | 2
          (b: Box) always inside(b.key)                                | 3
          (b: Box) from true next true onlyIf false                    | 2
          (b: Box, o: Object) always external(o) -> access(o, o)       | 2
          (b: Box) always !(calls(_, b.stuck()) && !inside(b.key))     | 4
          (b: Box) from !inside(b.key) to inside(b.key) && !inside(b) onlyIf false | 4
          """)
  void findsTheShortestClientForEachFormOfSpec(String spec, int size) {
    Bench bench =
        Bench.of(
            """
            class Key {}
            class Box { field key: Key
              constructor() { this.key := new Key() }
              method peek(): Key { return this.key }
              method idle() {}
              method stuck() { require false } }
            spec S"""
                + spec);
    Client longer = Bench.client("main { " + "new Key() ".repeat(6) + "}");
    Draft draft = new Draft(new Vocabulary(bench.subject()), longer);
    Oracle oracle = Oracle.breaking(bench.subject().referee(), bench.spec());
    oracle.allow(Long.MAX_VALUE);

    Client found =
        new Exhaustion(bench.subject(), bench.spec(), oracle, draft, Scope.of(draft))
            .search()
            .orElseThrow();

    assertThat(bench.isBrokenBy(found)).isTrue();
    assertThat(found.size()).isEqualTo(size);
  }
}
