package org.necessity.properties.campaign;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.Range;
import org.jspecify.annotations.Nullable;
import org.necessity.properties.search.Budget;

/**
 * Deals out a budget in turns, so that each standing spec gets the same share of it. Shares are
 * counted in time if time is limited, and otherwise in steps, which makes one worker deterministic.
 */
final class Schedule {
  private static final Duration LONGEST_TURN = Duration.ofMillis(250);
  private static final Duration SHORTEST_TURN = Duration.ofMillis(20);
  private static final long MOST_STEPS = 200_000;
  private static final long STEPS_OF_A_TIMED_TURN = 1L << 32;

  /** Turns are short enough for each module to get about this many. */
  private static final int TURNS_EACH = 8;

  private final Map<ModuleSearch, Double> received = new LinkedHashMap<>();
  private final @Nullable Duration turnTime;
  private final long turnSteps;
  private long stepsLeft;

  /** A worker's leave to search one module. */
  record Turn(ModuleSearch search, long steps, @Nullable Duration time, int specs) {}

  Schedule(List<ModuleSearch> searches, Budget budget) {
    searches.forEach(search -> received.put(search, 0.0));
    long turns = (long) TURNS_EACH * Math.max(1, searches.size());
    Duration time = budget.time();
    turnTime =
        time == null ? null : Range.of(SHORTEST_TURN, LONGEST_TURN).fit(time.dividedBy(turns));
    stepsLeft = budget.steps();
    turnSteps =
        stepsLeft == Long.MAX_VALUE && time != null
            ? STEPS_OF_A_TIMED_TURN
            : Math.min(MOST_STEPS, stepsLeft / turns + 1);
  }

  /** The next turn; empty once the steps are spent or no spec stands. */
  synchronized Optional<Turn> next() {
    received.keySet().removeIf(search -> search.ledger().standingCount() == 0);
    if (stepsLeft <= 0 || received.isEmpty()) {
      return Optional.empty();
    }
    ModuleSearch neediest =
        Collections.min(received.entrySet(), Map.Entry.comparingByValue()).getKey();
    int specs = Math.max(1, neediest.ledger().standingCount());
    Turn turn = new Turn(neediest, Math.min(stepsLeft, turnSteps), turnTime, specs);
    // Charged in advance, so that the next worker looks elsewhere.
    charge(turn, turn.steps(), turnTime == null ? 0 : turnTime.toNanos());
    return Optional.of(turn);
  }

  /** Corrects the advance by what the turn really took. */
  synchronized void settle(Turn turn, long steps, Duration time) {
    charge(turn, steps - turn.steps(), turnTime == null ? 0 : time.minus(turnTime).toNanos());
  }

  synchronized void withdraw(ModuleSearch search) {
    received.remove(search);
  }

  private void charge(Turn turn, long steps, long nanos) {
    stepsLeft -= steps;
    double cost = (double) (turnTime == null ? steps : nanos) / turn.specs();
    received.computeIfPresent(turn.search(), (search, before) -> before + cost);
  }
}
