package org.necessity.generators.shrink;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each pass over plain statements, on a client that needs just that pass. */
class StatementPassesTest {
  private static final Bench TANK =
      Bench.of(
          """
          class Tank {
            field level: int
            field lent: int
            method fill(amount: int) { require amount > 0 && amount <= 100 this.level += amount }
            method gauge(): int { return this.level + 7 }
            method lend() { this.level -= 1000 }
            method repay() { this.level += 1000 require this.level < 100 }
            method look(other: Tank, flag: bool) {}
          }
          spec Low(t: Tank) always t.level < 90
          """);

  private static final Bench SAFE =
      Bench.of(
          """
          class Key {}
          class Safe {
            field key: Key
            field open: bool
            constructor(first: Key) { this.key := first }
            method set(key: Key) { this.key := key }
            method take(key: Key) { if key == this.key { this.open := true } }
          }
          spec Guarded(s: Safe) from !s.open to s.open onlyIf !inside(s.key)
          """);

  @Test
  void deletesAnObjectWithItsUses() {
    TANK.assertTurns(
        "main { u := new Tank() u.fill(3) t := new Tank() t.look(u, true) t.fill(95) t.fill(1) }",
        "main { tank := new Tank() tank.fill(95) }",
        Pass.DELETE_CHUNKS);
  }

  @Test
  void deletesACallAndTheOneThatUndoesIt() {
    TANK.assertTurns(
        "main { t := new Tank() t.lend() t.fill(50) t.repay() t.fill(50) }",
        "main { tank := new Tank() tank.fill(50) tank.fill(50) }",
        Pass.DELETE_PAIRS);
  }

  @Test
  void mergesCalls() {
    TANK.assertTurns(
        "main { t := new Tank() t.fill(30) t.fill(31) t.fill(32) }",
        "main { tank := new Tank() tank.fill(93) }",
        Pass.MERGE_CALLS);
  }

  @Test
  void writesAComputedIntegerAsALiteral() {
    TANK.assertTurns(
        "main { t := new Tank() t.fill(44) n := t.gauge() t.fill(n) }",
        "main { tank := new Tank() tank.fill(44) tank.fill(51) }",
        Pass.INLINE_INTEGERS);
  }

  @Test
  void clearsArguments() {
    TANK.assertTurns(
        "main { t := new Tank() t.look(t, true) t.fill(90) }",
        "main { tank := new Tank() tank.look(null, false) tank.fill(90) }",
        Pass.CLEAR_ARGUMENTS);
  }

  @Test
  void clearsAPasswordWhereItIsSetAndWhereItIsShown() {
    SAFE.assertTurns(
        "main { k := new Key() s := new Safe(k) j := new Key() s.set(j) s.take(j) }",
        "main { key := new Key() safe := new Safe(key) new Key() safe.set(null) safe.take(null) }",
        Pass.CLEAR_TOGETHER);
  }

  @ParameterizedTest
  @EnumSource(names = {"FOLD_INTO_CREATION", "HOIST_AND_DELETE"})
  void passesALaterObjectToAConstructor(Pass pass) {
    SAFE.assertTurns(
        "main { s := new Safe(null) k := new Key() s.set(k) s.set(null) s.take(null) }",
        "main { key := new Key() safe := new Safe(key) safe.set(null) safe.take(null) }",
        pass);
  }

  @Test
  void mergesObjects() {
    Bench.of(
            """
            class Cell { field linked: bool  method link(other: Cell) { this.linked := other != null } }
            spec Alone(c: Cell) always !c.linked
            """)
        .assertTurns(
            "main { a := new Cell() b := new Cell() a.link(b) }",
            "main { cell := new Cell() cell.link(cell) }",
            Pass.MERGE_OBJECTS);
  }

  @Test
  void mergesKeeps() {
    Bench.of(
            """
            class Key { method touch() {} }
            spec One(a: Key, b: Key) always a == b || inside(a) || inside(b)
            """)
        .assertTurns(
            "main { a := new Key() b := new Key() keep a b.touch() }",
            "main { key := new Key() key2 := new Key() keep key, key2 }",
            Pass.MERGE_KEEPS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x > 12345 && y < -99      | 9223372036854775807, -9223372036854775808 | 12346, -100
          x == y && x > 10          | 987654321, 987654321                      | 11, 11
          x - y == 90210 && y > 500 | 1090210, 1000000                          | 90711, 501
          x + y == 1000 && y <= 700 | 999, 1                                    | 300, 700
          y == 7 * x + 3 && x > 40  | 1000, 7003                                | 41, 290
          x % 1009 == 517 && y != 0 | 1009517, -5                               | 517, 1
          x % 7 == 3 && x % 11 == 5 | 770038, 0                                 | 38, 0
          """)
  void lowersLinkedIntegers(String guard, String found, String least) {
    Bench.of(
            """
            class Gate { field open: bool  method push(x: int, y: int) { this.open := %s } }
            spec Shut(g: Gate) always !g.open
            """
                .formatted(guard))
        .assertTurns(
            "main { g := new Gate() g.push(" + found + ") }",
            "main { gate := new Gate() gate.push(" + least + ") }",
            Pass.LOWER_INTEGERS_SINGLY,
            Pass.LOWER_INTEGERS_JOINTLY);
  }
}
