package org.necessity.runtime.referee;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.runtime.Trial;

class JudgeTest {
  private static final String DIAL =
      """
      external method ping(n: int)
      class Dial {
        field x: int
        field y: int
        field lit: bool
        field seen: map<int, int>
        field inner: Dial
        ghost tally(n: int): int = if n <= 0 then 0 else 1 + this.tally(n - 1)
        method set(x: int, y: int) { this.x := x this.y := y }
        method light() { this.lit := true }
        method note(k: int, v: int) { this.seen[k] := v }
        method grow() { this.inner := new Dial() }
        method ring(guest: Object) { guest.ping(this.x) }
      }
      """;

  /** In states 1 to 5, x is 0, 1, 2, 2 and 3. The light is on from state 4. */
  private final Trial counting =
      Trial.of(DIAL, "main { d := new Dial() d.set(1, 0) d.set(2, 8) d.light() d.set(3, 8) }");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (d: Dial) always d.x < 2                                       ; 3 3 {d=d}
          (d: Dial) always d.x < 4                                       ;
          (d: Dial) from d.x == 1 next d.x == 2 onlyIf d.lit             ; 2 3 {d=d}
          (d: Dial) from d.x == 2 next d.x == 3 onlyIf d.lit             ;
          (d: Dial) from d.x == 1 next d.x == 1 onlyIf false             ;
          (d: Dial) from d.x == 1 to d.x == 1 onlyIf false               ; 2 2 {d=d}
          (d: Dial) from d.x == 2 to d.x == 3 onlyIf d.lit               ; 3 5 {d=d}
          (d: Dial) from d.x == 3 to d.x == 2 onlyIf false               ;
          (d: Dial) from d.x == 0 to d.x == 3 onlyThrough d.x == 1       ;
          (d: Dial) from d.x == 0 to d.x == 3 onlyThrough d.x == 0       ;
          (d: Dial) from d.x == 0 to d.x == 3 onlyThrough d.x == 3       ;
          (d: Dial) from d.x < 3 to d.x == 3 onlyThrough d.x == 1        ; 3 5 {d=d}
          (d: Dial) from !exists e: Dial.[true] to d.x == 1 onlyIf false ;
          (d: Dial?) always d.x >= 0                                     ; 0 0 {d=null}
          (d: Dial, b: bool) from d.lit == b to d.lit != b onlyIf false  ; 1 4 {d=d, b=false}
          (d: Dial, n: int) from d.x == n next d.x == n onlyIf false     ; 3 4 {d=d, n=2}
          (d: Dial, n: int) from true next d.y == n onlyIf n < 5         ; 2 3 {d=d, n=8}
          (d: Dial, n: int) from d.x < n to d.y == 2 * n onlyThrough d.lit ; 1 3 {d=d, n=4}
          (d: Dial, n: int) from d.x <= n to d.x > n + 2 onlyIf false    ; 1 5 {d=d, n=0}
          (d: Dial, n: int) always d.x * n != 14 || n == 14              ; 3 3 {d=d, n=7}
          (d: Dial, m: int, n: int) from d.x == m + n next d.y == m - n + 1 onlyIf false ; 2 3 {d=d, m=4, n=-3}
          (d: Dial, m: int, n: int) always d.y == m + n && m > n -> m < 1 || n < 3 ; 3 3 {d=d, m=5, n=3}
          (n: int) from calls(_, _.set(n + 1, _)) next true onlyIf n < 2 ; 4 5 {n=2}
          (d: Dial) always d.tally(1000) == 1000                         ;
          """)
  void findsTheEarliestViolation(String spec, @Nullable String expected) {
    assertThat(
            counting
                .judge(spec)
                .map(
                    found ->
                        found.from().index() + " " + found.to().index() + " " + found.bindings()))
        .isEqualTo(Optional.ofNullable(expected));
  }

  @Test
  void triesKeysThatOnlyTheLaterStateHas() {
    Trial trial = Trial.of(DIAL, "main { d := new Dial() d.note(42, -1) }");

    assertThat(
            trial
                .judge(
                    "(d: Dial, k: int, v: int) from d.seen[k] == v to d.seen[k] < v onlyIf false")
                .orElseThrow()
                .bindings())
        .containsEntry("k", "42");
  }

  @Test
  void narratesInTheClientsNames() {
    Trial trial =
        Trial.of(
            DIAL,
            """
            class Guest { method ping(n: int) { keep n } }
            main {
              d := new Dial()
              d.grow()
              g := new Guest()
              d.ring(g)
              d.light()
            }
            """);
    List<Scene> scenes =
        new LooReferee(trial.module())
            .narrate(trial.client(), trial.spec("(d: Dial) always !d.lit || d.inner.x > 0"));

    Scene callback = scenes.get(4);
    assertThat(callback.stack()).containsExactly("main", "d", "g");
    assertThat(callback.messages())
        .containsExactly(
            new Scene.Message("main", "d", "ring(g)", false),
            new Scene.Message("d", "g", "ping(0)", false));
    assertThat(callback.things())
        .extracting(Scene.Thing::name)
        .containsExactly("main", "d", "Dial#1", "g");
    assertThat(callback.things().get(0).slots()).containsExactly(new Scene.Slot("d", "d", true));
    assertThat(callback.moment().after().line()).isEqualTo(6);
    assertThat(callback.moment().before().line()).isEqualTo(1);
    assertThat(scenes.get(6).moment().after().line()).isEqualTo(6);
    assertThat(scenes.get(0).values()).isEmpty();
    assertThat(scenes.get(1).values()).containsEntry("d.inner.x", "undefined");
    assertThat(scenes.get(7).values()).containsEntry("d.lit", "true");
  }

  @Test
  void saysWhereARunGotStuck() {
    Trial trial = Trial.of(DIAL, "main {\n d := new Dial()\n d.ring(null) }");
    Ending ending = new LooReferee(trial.module()).ending(trial.client());

    assertThat(ending.steps()).isEqualTo(1);
    assertThat(ending.stuckAt().line()).isEqualTo(3);
    assertThat(ending.reason()).startsWith("a call on null at module:13:");
  }
}
