package org.necessity.benchmarks;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.Validate;
import org.necessity.bytecode.subject.Subject;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.Explorer;
import org.necessity.properties.search.Explorers;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.LooModule;

/** How time and memory grow with the module, with the length of a run, and with the budget. */
final class Scaling {
  private static final int METHODS = 10;
  private static final long STEPS = 10_000_000;

  private Scaling() {}

  static void run() {
    Subject warm = Necessity.compile(wide(10));
    Necessity.check(warm, warm.referee().module().specs(), 1, Budget.ofSteps(STEPS));

    Sheet sheet =
        new Sheet("classes", "methods", "steps", "load and compile ms", "search ms", "MB kept");
    search(sheet, 10, STEPS);
    search(sheet, 100, STEPS);
    search(sheet, 10, STEPS * 10);
    sheet.print();

    Sheet runs =
        new Sheet(
            "calls needed",
            "seeds found",
            "median steps",
            "median search ms",
            "median shrink ms",
            "size",
            "MB kept");
    for (int calls : new int[] {40, 400}) {
      climb(runs, calls);
    }
    runs.print();
  }

  private static void search(Sheet sheet, int classes, long steps) {
    double before = megabytesInUse();
    long start = System.nanoTime();
    Subject subject = Necessity.compile(wide(classes));
    double compiling = millisSince(start);
    start = System.nanoTime();
    Explorer explorer = Explorers.start(subject, 1);
    Validate.validState(explorer.explore(steps, () -> false).isEmpty(), "a false suspect");
    double searching = millisSince(start);
    double kept = megabytesInUse() - before;
    sheet.row(classes, classes * METHODS, explorer.effort().steps(), compiling, searching, kept);
  }

  private static void climb(Sheet sheet, int calls) {
    Subject subject = Necessity.compile(ratchet(calls));
    List<SpecResult> results = new ArrayList<>();
    List<Double> shrinking = new ArrayList<>();
    Budget budget = Budget.ofTime(Duration.ofSeconds(10));
    for (int seed = 1; seed <= 3; seed++) {
      long start = System.nanoTime();
      SpecResult result =
          Necessity.check(subject, subject.referee().module().specs(), seed, budget).get(0);
      shrinking.add(millisSince(start) - result.millis());
      results.add(result);
    }
    double before = megabytesInUse();
    Explorer explorer = Explorers.start(subject, 1);
    explorer.explore(results.get(0).steps(), () -> false);
    double kept = megabytesInUse() - before;
    Validate.validState(explorer.effort().steps() > 0, "the search that was weighed did not run");
    sheet.row(
        calls,
        results.stream().filter(result -> result.finding() != null).count()
            + " of "
            + results.size(),
        Sample.of(results, result -> (double) result.steps()).median(),
        Sample.of(results, result -> (double) result.millis()).median(),
        Sample.of(shrinking, Double::doubleValue).median(),
        Sample.of(results, Necessity::size).range(),
        kept);
  }

  /** Classes that each guard a count and refer to the next, with a spec on the first that holds. */
  private static LooModule wide(int classes) {
    StringBuilder text = new StringBuilder("module Wide\n");
    for (int type = 0; type < classes; type++) {
      String next = "C" + (type + 1) % classes;
      text.append("class C%d { field count: int field next: %s%n".formatted(type, next));
      for (int method = 0; method < METHODS; method++) {
        text.append(
            "method m%d(n: int, next: %s) { if n > %d && n < 1000 { this.count := n } else { this.next := next } }%n"
                .formatted(method, next, type + method));
      }
      text.append("}\n");
    }
    return Loo.load(new Source("wide.loo", text + "spec Positive(c: C0) always c.count >= 0"));
  }

  /** A count that takes that many calls in strict alternation, as in {@code ratchet.loo}. */
  private static LooModule ratchet(int calls) {
    String text =
        """
        module Ratchet
        class Ratchet {
          field level: int
          method left() { this.level := if this.level % 2 == 0 then this.level + 1 else 0 }
          method right() { this.level := if this.level % 2 == 1 then this.level + 1 else 0 }
          method reset() { this.level := 0 }
        }
        spec Bounded(r: Ratchet) always r.level <\s""";
    return Loo.load(new Source("ratchet.loo", text + calls));
  }

  private static double millisSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private static double megabytesInUse() {
    // The serial collector leaves some garbage in place in three full collections of four.
    for (int i = 0; i < 4; i++) {
      ManagementFactory.getMemoryMXBean().gc();
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }
}
