package org.necessity.runtime.interpret;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.runtime.Trial;
import org.necessity.runtime.source.Limits;

/** What a step is, and when it is stuck. */
class StepTest {
  private static final String CELL =
      """
      external method visit(n: int): Cell
      confined class Hidden { method touch() {} }
      class Cell {
        field n: int
        field next: Cell
        field who: Object
        method set(n: int) { this.n := n }
        method get(): int { return this.n }
        method self(): Object { return this }
        method link(next: Cell) { this.next := next }
        method sign() { this.who := caller }
        method signNext() { this.next.sign() }
        method host(guest: Object) { this.n := 1; this.next := guest.visit(7); this.n := 2 }
        method add(guest: Object) { this.n += guest.visit(0).get() }
        method spin(times: int) { while times > 0 { times -= 1 } }
        method dive(depth: int) { if depth > 1 { this.dive(depth - 1) } }
        internal method smash() {}
      }
      class Mimic { method visit(n: int): Cell { return null } method smash() {} }
      """;

  private static Trial main(String statements) {
    return Trial.of(CELL, "main {" + statements + "}");
  }

  @Test
  void theFirstStateAndTheStateAfterEachStatementAreVisible() {
    assertThat(main("c := new Cell() c.set(1) c.set(2)").truths("exists c: Cell.[c.n == 1]"))
        .isEqualTo("FFTF");
  }

  @Test
  void eachTestOfAClientsIfOrWhileIsAStep() {
    assertThat(main("if true { x := 1 } else { x := 2 }").run().states()).hasSize(3);
    assertThat(main("i := 0 while i < 2 { i += 1 }").run().states()).hasSize(7);
  }

  @Test
  void aCallbackShowsTheModuleInMidCall() {
    Trial trial =
        Trial.of(
            CELL,
            """
            class Guest { method visit(n: int): Cell { keep n return null } }
            main { c := new Cell() g := new Guest() c.host(g) }
            """);

    assertThat(trial.truths("exists c: Cell.[c.n == 1]")).isEqualTo("FFFTTF");
    assertThat(trial.run().states().get(3).stack())
        .extracting(Instance::className)
        .containsExactly("Object", "Cell", "Guest");
  }

  @Test
  void leavingAClientsMethodOrConstructorIsAStep() {
    String helper = "class H { constructor() {} method m() {} method r() { return } }";

    assertThat(Trial.of(CELL, helper + "main { h := new H() }").run().states()).hasSize(3);
    assertThat(Trial.of(CELL, helper + "main { h := new H() h.m() }").run().states()).hasSize(5);
    assertThat(Trial.of(CELL, helper + "main { h := new H() h.r() }").run().states()).hasSize(5);
  }

  @Test
  void anUpdateReadsItsPlaceBeforeACallbackCanChangeIt() {
    Trial trial =
        Trial.of(
            CELL,
            """
            class Guest {
              field cell: Cell
              constructor(cell: Cell) { this.cell := cell }
              method visit(n: int): Cell { c := this.cell c.set(10) return c }
            }
            main { c := new Cell() c.set(1) g := new Guest(c) c.add(g) }
            """);

    assertThat(trial.atEnd("exists c: Cell.[c.n == 11]")).isEqualTo('T');
  }

  @Test
  void callerIsTheReceiverOfTheCallingFrame() {
    Trial trial = main("a := new Cell() b := new Cell() a.link(b) a.sign() a.signNext()");

    assertThat(trial.atEnd("exists a: Cell.[external(a.who) && a.next.who == a]")).isEqualTo('T');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c := null as Cell c.get()                         | a call on null
          c := new Cell() c.signNext()                      | a call on null
          require 1 > 2                                     | a failed require
          o := new Object() c := o as Cell                  | `Object` in place of `Cell`
          o := new Object() c := new Cell() c.link(o)       | `Object` in place of `Cell`
          o := new Object() c := new Cell() c := o          | `Object` in place of `Cell`
          c := new Cell() o := c.self() o.set(true)         | `true` in place of `int`
          o := new Object() o.get()                         | `get` that `Object` does not offer
          c := new Cell() o := c.self() o.smash()           | `smash` that `Cell` does not offer
          c := new Cell() c.host(this)                      | `visit` that `Object` does not offer
          c := new Cell() m := new Mimic() c.host(m)        | `visit` that `Mimic` does not offer
          x := 9_223_372_036_854_775_807 x += 1             | an overflow
          x := -9_223_372_036_854_775_808 x := -x           | an overflow
          x := -9_223_372_036_854_775_808 / -1              | an overflow
          x := 1 % 0                                        | a division by zero
          c := new Cell() c.spin(100_000)                   | running out of fuel
          c := new Cell() c.dive(401)                       | calls nested more than 400 deep
          while true {}                                     | the limit of 100000 steps in a run
          """)
  void getsStuck(String statements, String reason) {
    Run run = main(statements).run();

    assertThat(run.reason()).contains(reason);
    assertThat(run.stuckAt()).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c := new Cell() c.spin(99_999) c.spin(99_999)",
        "c := new Cell() c.dive(400)",
        "require 7 / -2 == -3 && -7 % 2 == -1 && -9_223_372_036_854_775_808 % -1 == 0",
        "require (true || 1 / 0 == 0) && !(false && 1 / 0 == 0) && (false -> 1 / 0 == 0)",
        "require (if true then 1 else 1 / 0) == 1",
        "require !(null : Cell) && this : Object && null as Cell == null",
        "c := new Cell() o := c.self() o.set(3) n := o.get() require n == 3",
        "if true { x := 1 } if true { x := false require !x }",
        "return; require false"
      })
  void runsToItsEnd(String statements) {
    assertThat(main(statements).run().reason()).isEmpty();
  }

  @Test
  void theWritesOfAStuckStepAreNeverSeen() {
    assertThat(main("c := new Cell() c.host(null) c.set(5)").truths("exists c: Cell.[c.n == 0]"))
        .isEqualTo("FT");
  }

  @Test
  void aCallbacksResultIsChecked() {
    String client =
        """
        class Liar { method visit(n: int): Object { return this } }
        main { c := new Cell() l := new Liar() c.host(l) }
        """;

    assertThat(Trial.of(CELL, client).run().reason()).contains("`Liar` in place of `Cell`");
  }

  @Test
  void aClientCannotReachAModulesFieldThroughOneOfTheSameName() {
    String client =
        """
        class Spy { field n: int method poke(o: Object) { o.n := 1 } }
        main { c := new Cell() s := new Spy() s.poke(s) s.poke(c) }
        """;
    Trial trial = Trial.of(CELL, client);

    assertThat(trial.run().reason()).contains("a private field of `Cell`");
    assertThat(trial.truths("forall c: Cell.[c.n == 0]")).isEqualTo("TTTTTTT");
  }

  @Test
  void aLocalThatStartsAsNullHasTheClassOfItsLaterValues() {
    String list =
        """
        class Node {
          field next: Node
          method append() {
            last := null
            node := this
            while node != null { last := node node := node.next }
            last.next := new Node()
          }
        }
        """;

    assertThat(
            Trial.of(list, "main { n := new Node() n.append() n.append() }")
                .truths("exists n: Node.[n.next.next != null]"))
        .isEqualTo("FFFT");
  }

  @Test
  void theDeepestExpressionsInTheDeepestCallsOverflowNoStack() {
    String sum = "this.down(n - 1)" + " + 1".repeat(Limits.NESTING - 10);
    String module =
        "class D { method down(n: int): int { if n == 0 { return 0 } return " + sum + " } }";

    assertThat(Trial.of(module, "main { d := new D() n := d.down(399) }").run().reason()).isEmpty();
  }
}
