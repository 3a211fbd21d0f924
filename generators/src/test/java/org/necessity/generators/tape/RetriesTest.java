package org.necessity.generators.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;

/** Futile calls are tried again with other operands, as steps that leave no trace on the tape. */
class RetriesTest {
  private static final int RUNS = 200;
  private static final int MOVES = 40;

  /** Random arguments get past the guard of {@code open} in about one call of ten. */
  private static final String LOCK =
      """
      module Lock
      class Key {}
      class Lock {
        field first: Key
        field second: Key
        field opened: int

        constructor(a: Key, b: Key) {
          require a != null && b != null && a != b
          this.first := a
          this.second := b
        }

        method open(a: Key, b: Key) { %s }
      }
      """;

  private static final String GUARDED =
      "if a == this.first && b == this.second { this.opened += 1 }";
  private static final String LATE_GUARD =
      "this.opened += 1 require a == this.first && b == this.second";

  @Test
  void mostMovesGetPastATightGuard() {
    assertThat(effectiveShare(GUARDED)).isGreaterThan(0.55);
  }

  @Test
  void onlySomeRunsRetryACallThatGotStuck() {
    assertThat(effectiveShare(LATE_GUARD)).isBetween(0.3, 0.45);
  }

  @ParameterizedTest
  @ValueSource(strings = {GUARDED, LATE_GUARD})
  void theTapeHasTheTryThatWorked(String body) {
    Deck deck = deck(LOCK.formatted(body));
    for (int run = 0; run < RUNS; run++) {
      deck.improvise(MOVES);
      int writes = deck.machine().mark();
      Tape tape = deck.played().copy();
      long before = deck.tally().steps();

      deck.play(tape, 0);

      assertThat(deck.machine().mark()).isEqualTo(writes);
      assertThat(deck.tally().steps() - before).isLessThanOrEqualTo(tape.size());
    }
  }

  @Test
  void eachStepThatIsCountedRanTheMethod() {
    Deck deck = deck(LOCK.formatted("if this.opened < 1000 { " + GUARDED + " }"));
    long[] compared = {0};
    deck.probes().listen((site, left, right) -> compared[0]++);
    for (int run = 0; run < RUNS; run++) {
      deck.improvise(MOVES);
    }

    int open = 2;
    assertThat(deck.tally().count(open, Outcome.DONE))
        .isEqualTo(compared[0])
        .isGreaterThan(RUNS * MOVES);
  }

  @Test
  void aMethodThatNeverDoesAnythingGetsOneMoreTryAMove() {
    Deck deck = deck("module Idle class Idle { method rest(a: Idle, b: Idle, c: Idle) {} }");
    int moves = 0;
    for (int run = 0; run < RUNS; run++) {
      deck.improvise(MOVES);
      moves += deck.played().size();
    }

    assertThat(deck.tally().steps()).isLessThanOrEqualTo(2L * moves);
  }

  @Test
  void triesStopAtTheAllowance() {
    Deck deck = deck(LOCK.formatted(GUARDED));
    for (int run = 0; run < RUNS; run++) {
      long allowance = deck.tally().steps() + 30;
      deck.allow(allowance);

      deck.improvise(MOVES);

      assertThat(deck.tally().steps()).isEqualTo(allowance);
    }
  }

  /** The share of moves that take effect, which is under a quarter with no retries. */
  private static double effectiveShare(String body) {
    Deck deck = deck(LOCK.formatted(body));
    double moves = 0;
    int effective = 0;
    for (int run = 0; run < RUNS; run++) {
      deck.improvise(MOVES);
      moves += deck.played().size();
      effective += deck.played().essentials(deck.played().size());
    }
    return effective / moves;
  }

  private static Deck deck(String module) {
    return new Deck(
        Subjects.of(Loo.load(new Source("module.loo", module)), List.of()),
        new Dice(1),
        Interest.NONE);
  }
}
