package org.necessity.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the solver makes of the corners of the language: each truth beside a falsehood like it. */
class SemanticsTest {
  private static final String MODULE =
      """
      class Key {}
      confined class Part { field size: int }
      class Cell {
        field n: int
        field flag: bool
        field other: Cell
        field thing: Object
        field part: Part
        field table: map<Object, int>
        field grid: map<int, map<int, bool>>
        ghost length: int = if this.other == null then 1 else 1 + this.other.length
        ghost liar: bool = !this.liar
        ghost otherFlag: bool = this.other.flag
        method add(k: int) { this.n += k }
        method divide(a: int, b: int): int { return a / b }
        method remainder(a: int, b: int): int { return a % b }
        method move(to: Cell) { this.n -= 1; to.n += 1 }
        method order() { this.n += this.reset() }
        method lazily(): bool { return this.flag && this.reset() == 1 }
        method early(): int { if this.flag { return 1 }; this.n := 7; return 2 }
        method store(key: Object, value: int) { this.table[key] := value }
        method mark(i: int, j: int) { this.grid[i][j] := true }
        method make(): Key { this.thing := new Object(); return new Key() }
        method cast(o: Object): Cell { return o as Cell }
        method whoCalls(): Object { return this.callerOf() }
        method spin(k: int): int { i := 0; while i < k { i += 1; this.n += 1 }; return i }
        method pour(to: Cell, k: int) { while k > 0 { to.add(1); k -= 1 } }
        method count() { while this.next() < 5 {} }
        internal method next(): int { this.n += 1; return this.n }
        method find(k: int): int { while true { if k > 3 { return k }; k += 1 } }
        method down(k: int) { if k > 0 { this.n += 1; this.down(k - 1) } }
        internal method reset(): int { this.n := 100; return 1 }
        internal method callerOf(): Object { return caller }
      }
      lemma L(c: Cell, d: Cell, k: Key, o: Object?, i: int, j: int)
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          proved   # {c.n == i} c.add(j) {c.n == i + j}
          proved   # {c.n == 9_223_372_036_854_775_807} c.add(1) {false}
          rejected # {c.n == 9_223_372_036_854_775_806} c.add(1) {false}
          proved   # {true} r := c.divide(-7, 2) {r == -3}
          proved   # {true} r := c.divide(7, -2) {r == -3}
          proved   # {true} r := c.remainder(-7, 2) {r == -1}
          proved   # {true} c.divide(i, 0) {false}
          proved   # {true} c.divide(-9_223_372_036_854_775_807 - 1, -1) {false}
          rejected # {true} c.remainder(-9_223_372_036_854_775_807 - 1, -1) {false}
          proved   # {c.n == i && c != d} c.move(d) {c.n == i - 1}
          rejected # {c.n == i} c.move(d) {c.n == i - 1}
          proved   # {true} c.move(null) {false}
          proved   # {c.n == 5} c.order() {c.n == 6}
          proved   # {!c.flag && c.n == i} c.lazily() {c.n == i}
          rejected # {c.n == i} c.lazily() {c.n == i}
          proved   # {c.flag && c.n == i} r := c.early() {r == 1 && c.n == i}
          proved   # {!c.flag} r := c.early() {r == 2 && c.n == 7}
          proved   # {sum(c.table) == i && c.table[o] == j} c.store(o, 3) {sum(c.table) == i - j + 3}
          rejected # {sum(c.table) == i} c.store(o, 3) {sum(c.table) == i + 3}
          proved   # {true} c.store(k, 1) {access(c, k)}
          rejected # {true} c.store(k, 0) {access(c, k)}
          proved   # {!c.grid[j][i] && i != j} c.mark(i, j) {c.grid[i][j] && !c.grid[j][i]}
          proved   # {true} r := c.make() {r != k && c.table[r] == 0 && inside(c.thing) && external(c.thing)}
          rejected # {true} r := c.make() {!inside(r)}
          rejected # {true} r := c.make() {inside(r)}
          proved   # {true} c.cast(k) {false}
          rejected # {true} c.cast(null) {false}
          proved   # {true} r := c.whoCalls() {r == c}
          proved   # {true} c.add(_) {external(caller) && !inside(caller)}
          rejected # {!inside(c)} c.add(_) {!inside(c)}
          proved   # {true} r := c.spin(i) {r >= i}
          proved   # {i >= 0} r := c.spin(i) {r == i}
          proved   # {c.flag} c.spin(_) {c.flag}
          proved   # {c.n == i && c != d} d.spin(_) {c.n == i}
          unknown  # {c.n == i && c != d} d.pour(c, _) {c.n <= i + 2}
          proved   # {c.n == i && c != d} d.down(_) {c.n == i}
          unknown  # {c.n == 0} c.count() {c.n != 5}
          proved   # {c.n == j} c.spin(0) {c.n == j}
          unknown  # {c.n == 0} c.spin(3) {c.n < 3}
          unknown  # {c.n == 0} c.spin(3) {c.n == 3}
          proved   # {true} r := c.find(_) {r > 3}
          unknown  # {true} c.find(0) {false}
          proved   # {c.flag} c.down(_) {c.flag}
          unknown  # {c.n == 0} c.down(3) {c.n <= 1}
          proved   # {c.length == i} d.add(_) {c.length == i}
          proved   # {c.length == i} new Cell() {c.length == i}
          """)
  void triples(String verdict, String triple) {
    assertThat(Modules.outcome(MODULE + triple + " by Hoare")).startsWith(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          proved   # c.other == null -> !(c.other.n == 1) && !(c.other.n != 1)
          rejected # c.other.n == 1 || c.other.n != 1
          proved   # c.other == null -> !(c.otherFlag == false) && (if c.otherFlag then 1 else 2) == 2
          rejected # i / j == i / j
          proved   # i + 9_223_372_036_854_775_807 > i
          proved   # !inside(null) && !inside(1) && !internal(null) && !external(null)
          proved   # external(o) -> access(o, null) && access(o, i)
          rejected # external(o) -> access(o, o)
          rejected # external(o) -> !inside(o)
          proved   # inside(k) == !exists x.[external(x) && access(x, k)]
          proved   # access(c, c.other) && access(c, c.n)
          rejected # access(k, c)
          proved   # c.part != null -> inside(c.part) && c.thing != c.part
          rejected # forall x: Key.[x == k]
          rejected # forall x: Key.[!inside(x)]
          proved   # forall x: Key?.[x == null || internal(x)]
          proved   # !(calls(_, c.add(_)) && calls(_, c.order()))
          rejected # calls(_, _.add(_)) -> exists x: Cell.[calls(_, x.add(_))]
          rejected # calls(_, c.add(_)) -> exists x: int.[calls(_, c.add(x))]
          proved   # (forall x: Object?.[c.table[x] >= 0]) -> c.table[o] <= sum(c.table)
          proved   # c.other == null && c.length == i -> i == 1
          unknown  # c.length >= 1
          unknown  # c.liar == c.liar
          """)
  void assertions(String verdict, String assertion) {
    assertThat(Modules.outcome(MODULE + "always " + assertion + " by Valid")).startsWith(verdict);
  }

  @Test
  void aSumIsNotBoundedByItsEntriesUnlessNoneIsNegative() {
    assertThat(Modules.outcome(MODULE + "always c.table[o] <= sum(c.table) by Valid"))
        .startsWith("rejected");
  }

  @Test
  void aBoundVariableMayHideAParameter() {
    assertThat(Modules.outcome(MODULE + "always forall k: Cell.[k.n > 0] by Valid"))
        .startsWith("rejected");
  }

  @Test
  void anApproximationIsNamed() {
    assertThat(Modules.outcome(MODULE + "{c.n == 0} c.spin(3) {c.n == 3} by Hoare"))
        .contains("only approximates the loop at test.loo:");
    assertThat(Modules.outcome(MODULE + "{c.n == 0} c.down(3) {c.n == 3} by Hoare"))
        .contains("only approximates the recursion of `Cell.down`");
  }

  @Test
  void aQuestionBeyondTheResourceLimitIsUnknown() {
    String cubes =
        "lemma L(x: int, y: int, z: int)"
            + " always x > 0 && y > 0 -> x * x * x + y * y * y != z * z * z by Valid";
    assertThat(Modules.outcome(cubes)).startsWith("unknown").contains("resource limit");
  }

  @Test
  void codeThatExplodesWhenWrittenOutIsUnknown() {
    String methods =
        IntStream.range(0, 40)
            .mapToObj(i -> "method m%d() { this.m%d(); this.m%d() }".formatted(i, i + 1, i + 1))
            .collect(Collectors.joining("\n"));
    String module = "class A { field n: int\n" + methods + " method m40() { this.n += 1 } }";
    assertThat(Modules.outcome(module + "lemma L(a: A) {true} a.m0() {true} by Hoare"))
        .startsWith("unknown")
        .contains("too large");
  }
}
