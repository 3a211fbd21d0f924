package org.necessity.runtime.interpret;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.runtime.Trial;

/** What an assertion means in a state. */
class AssertionTest {
  private static final String BOX =
      """
      external method visit()
      class Key {}
      class Box {
        field key: Key
        field other: Box
        field flag: bool
        field n: int
        field counts: map<int, int>
        field owed: map<Object, map<Object, int>>
        ghost length: int = if this.other == null then 1 else 1 + this.other.length
        ghost liar: bool = !this.liar
        ghost count(n: int): int = if n == 0 then 0 else 1 + this.count(n - 1)
        ghost square(n: int, times: int): int =
          if times == 0 then n else this.square(n * n, times - 1)
        ghost holds(n: int): bool = this.n == n
        constructor() { this.key := new Key() }
        method peek(): Key { return this.key }
        method link(other: Box) { this.other := other }
        method set(n: int) { this.n := n }
        method put(k: int, v: int) { this.counts[k] := v }
        method owe(p: Object, q: Object, v: int) { this.owed[p][q] := v }
        method show(key: Key, other: Box, guest: Object) { guest.visit() keep key }
        method refuse(n: int) { require false }
      }
      """;
  private static final String KEY_INSIDE = "forall b: Box.[inside(b.key)]";

  private static Trial main(String statements) {
    return Trial.of(BOX, "main { b := new Box() " + statements + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k := b.peek()                                  | TTT
          k := b.peek() keep k                           | TTFT
          k := b.peek() x := 1 keep k x := 2             | TTFFTT
          k := b.peek() if false { keep k }              | TTFT
          k := b.peek() if true { x := 1 } else { keep k } | TTFTT
          k := b.peek() k := null keep k                 | TTFTT
          k := b.peek() while k != null { k := null }    | TTFFTT
          if true { k := b.peek() } x := 1 k := 1 keep k | TTTTTTT
          """)
  void aVariableGivesAccessWhileARemainingStatementReadsIt(String statements, String truths) {
    String shown = main(statements).truths(KEY_INSIDE);

    assertThat(shown).isEqualTo(truths);
    assertThat(
            main(statements).truths("forall b: Box.[!exists o.[external(o) && access(o, b.key)]]"))
        .isEqualTo(shown);
  }

  @Test
  void aFrameBelowTheTopGivesAccessButNotThroughTheCallInProgress() {
    String helper = "class H { method take(k: Key) {} } main { b := new Box() h := new H() ";

    assertThat(Trial.of(BOX, helper + "k := b.peek() h.take(k) }").truths(KEY_INSIDE))
        .isEqualTo("TTTFTT");
    assertThat(Trial.of(BOX, helper + "k := b.peek() h.take(k) keep k }").truths(KEY_INSIDE))
        .isEqualTo("TTTFFFT");
  }

  @Test
  void aFieldOfGarbageStillGivesAccess() {
    String client =
        """
        class H { field k: Key constructor(k: Key) { this.k := k } }
        main { b := new Box() k := b.peek() new H(k) }
        """;

    assertThat(Trial.of(BOX, client).truths(KEY_INSIDE)).isEqualTo("TTFFFF");
  }

  @Test
  void aModulesFrameGivesItsReceiverAccess() {
    Trial trial =
        Trial.of(
            BOX,
            """
            class G { method visit() {} }
            main { b := new Box() c := new Box() k := new Key() g := new G() b.show(k, c, g) }
            """);

    assertThat(trial.truths("exists b: Box, k: Key.[k != b.key && access(b, k)]"))
        .isEqualTo("FFFFFTF");
    assertThat(trial.truths("exists b: Box, c: Box.[b != c && access(b, c)]")).doesNotContain("T");
    assertThat(trial.truths("exists b: Box.[access(b, b)]")).isEqualTo("FFFFFTF");
  }

  @Test
  void aMapGivesAccessThroughEntriesThatAreNotTheDefault() {
    Trial trial = main("k := new Key() b.owe(null, k, 5) b.owe(null, k, 0)");

    assertThat(trial.truths("exists b: Box, k: Key.[k != b.key && access(b, k)]"))
        .isEqualTo("FFFTF");
  }

  @Test
  void callsHoldsBeforeTheCallEvenIfItGetsStuck() {
    Trial trial = main("b.set(3) n := 4 b.refuse(n)");

    assertThat(trial.truths("exists o, b: Box.[calls(o, b.set(3)) && external(o)]"))
        .isEqualTo("FTFF");
    assertThat(trial.truths("calls(_, _.set(4))")).isEqualTo("FFFF");
    assertThat(trial.truths("exists b: Box.[calls(b, _.set(_))]")).isEqualTo("FFFF");
    assertThat(trial.truths("exists n: int.[calls(_, _.refuse(2 * n)) && n == 2]"))
        .isEqualTo("FFFT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          b.other == null && !b.flag && b.counts[9] == 0 && b.owed[b][b] == 0 ; T
          b.other.n != 1                                                      ; F
          !(b.other.n == 1)                                                   ; T
          b.other.flag || b.other.flag == false                               ; F
          !b.other.flag                                                       ; T
          (b.other.n == 1) == false                                           ; T
          (if b.other.flag then 1 else 2) == 2                                ; T
          1 / 0 == 1 / 0                                                      ; F
          (b.key as Object as Box) == null || b.other : Box                   ; F
          inside(null) || inside(3) || inside(b.other.key)                    ; F
          internal(null) || external(null)                                    ; F
          internal(b) && !external(b) && b : Object && !(b : Key)             ; T
          forall o.[external(o) -> access(o, null) && access(o, 7)]           ; T
          access(b, null) && access(b, 5) && !access(b, 77)                   ; T
          exists c: Box.[c == null]                                           ; F
          exists c: Box?.[c == null]                                          ; T
          exists f: bool.[f != b.flag] && !forall f: bool.[f]                 ; T
          9_223_372_036_854_775_807 + 1 - 2 == 9_223_372_036_854_775_806      ; T
          9_223_372_036_854_775_807 * 2 > 0                                   ; T
          sum(b.counts) == 4 && sum(b.owed[b]) == 0                           ; T
          b.length == 1 && b.count(399) == 399                                ; T
          b.liar || b.liar == false                                           ; F
          b.count(400) == 400                                                 ; ?
          b.square(2, 100) > 0                                                ; ?
          exists n: int.[b.holds(n + 1) && n == 4]                            ; T
          exists m: int, n: int.[m + n == b.n && m - n == 1]                  ; T
          exists m: int, n: int.[m + n == b.n && m - n == 2]                  ; F
          exists n: int.[exists c: Box.[c.n == n] && n > 4]                   ; T
          forall k: int.[b.counts[k] >= 0]                                    ; F
          forall k: int.[1 <= k && k <= 2 -> b.counts[k] != 0]                ; T
          forall k: int.[1 <= k && k <= 3 -> b.counts[k] != 0]                ; F
          """)
  void hasItsValue(String assertion, char truth) {
    Trial trial = main("b.set(5) b.put(1, 7) b.put(2, -3)");

    assertThat(trial.atEnd("exists b: Box.[" + assertion + "]")).isEqualTo(truth);
  }

  @Test
  void aGhostThatNeedsItsOwnValueHasNone() {
    assertThat(main("c := new Box() b.link(c) c.link(b)").truths("exists b: Box.[b.length > 0]"))
        .isEqualTo("FTTTF");
  }
}
