package org.necessity.properties.campaign;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.time.DurationFormatUtils;
import org.necessity.properties.report.Words;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;

/** Where a campaign stands: the results so far, and how long they took. */
public record Progress(List<ModuleResult> modules, Duration elapsed, Budget budget) {
  public long steps() {
    return modules.stream().mapToLong(module -> module.effort().steps()).sum();
  }

  public long stepsPerSecond() {
    return Math.round(steps() * 1000.0 / Math.max(1, elapsed.toMillis()));
  }

  /** The branches, distances and abstract states reached, over all modules. */
  public long coverage() {
    return modules.stream().mapToLong(module -> module.effort().features()).sum();
  }

  /** As in {@code 0:12:09 left, 3,100,000 steps/s, coverage 812, 2 of 6 specs violated}. */
  public String line() {
    List<SpecResult> specs = modules.stream().flatMap(module -> module.specs().stream()).toList();
    Duration time = budget.time();
    return String.format(
        Locale.ROOT,
        "%s, %,d steps/s, coverage %,d, %d of %s violated",
        time == null ? clock(elapsed) + " so far" : clock(time.minus(elapsed)) + " left",
        stepsPerSecond(),
        coverage(),
        specs.stream().filter(spec -> spec.finding() != null).count(),
        Words.count(specs.size(), "spec"));
  }

  /** As in {@code 2,232,000,000 steps in 0:12:00 (3,100,000 a second), coverage 812}. */
  public String totals() {
    return String.format(
        Locale.ROOT,
        "%,d steps in %s (%,d a second), coverage %,d",
        steps(),
        clock(elapsed),
        stepsPerSecond(),
        coverage());
  }

  private static String clock(Duration time) {
    return DurationFormatUtils.formatDuration(Math.max(0, time.toMillis() + 500), "H:mm:ss");
  }
}
