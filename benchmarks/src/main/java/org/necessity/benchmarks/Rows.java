package org.necessity.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.necessity.bytecode.subject.Subject;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.syntax.LooModule;

/** Every example's expected verdicts, over many seeds. */
final class Rows {
  private static final int SEEDS = 20;
  private static final Budget TO_FIND = Budget.ofTime(Duration.ofSeconds(5));
  private static final Budget TO_MISS = Budget.ofSteps(100_000);

  private record Trial(SpecResult result, double shrinkMillis) {}

  private final Map<Expected, List<Trial>> found = new LinkedHashMap<>();
  private final List<String> wrong = new ArrayList<>();
  private int others;

  private Rows() {}

  static void run(String prefix, Deadline deadline) {
    Map<String, List<Expected>> modules = Expected.byModule(prefix);
    Map<String, Subject> subjects = new HashMap<>();
    Rows rows = new Rows();
    for (int seed = 1; seed <= SEEDS && deadline.allowsAnother(); seed++) {
      for (Map.Entry<String, List<Expected>> module : modules.entrySet()) {
        Subject subject =
            subjects.computeIfAbsent(
                module.getKey(), name -> Necessity.compile(Expected.load(name)));
        rows.check(subject, module.getValue(), seed);
      }
    }
    rows.print();
  }

  private void check(Subject subject, List<Expected> rows, int seed) {
    LooModule module = subject.referee().module();
    List<Expected> standing = rows.stream().filter(row -> !row.violated()).toList();
    List<SpecResult> results =
        Necessity.check(subject, Expected.specs(module, standing), seed, TO_MISS);
    for (int i = 0; i < standing.size(); i++) {
      others++;
      compare(standing.get(i), results.get(i), seed);
    }
    for (Expected row : rows.stream().filter(Expected::violated).toList()) {
      long start = System.nanoTime();
      SpecResult result =
          Necessity.check(subject, Expected.specs(module, List.of(row)), seed, TO_FIND).get(0);
      double afterSearch = (System.nanoTime() - start) / 1e6 - result.millis();
      found.computeIfAbsent(row, key -> new ArrayList<>()).add(new Trial(result, afterSearch));
      compare(row, result, seed);
    }
  }

  private void compare(Expected row, SpecResult result, int seed) {
    if (!row.isMetBy(result)) {
      wrong.add(
          "%s %s, seed %d: %s, size %d"
              .formatted(
                  row.module(), row.spec(), seed, result.verdict().word(), Necessity.size(result)));
    }
  }

  private void print() {
    Sheet sheet =
        new Sheet(
            "module",
            "spec",
            "seeds right",
            "median steps",
            "median ms",
            "worst ms",
            "size",
            "median shrink ms",
            "worst shrink ms");
    found.forEach(
        (row, trials) -> {
          Sample millis = Sample.of(trials, trial -> (double) trial.result().millis());
          Sample shrinking = Sample.of(trials, Trial::shrinkMillis);
          sheet.row(
              row.module(),
              row.spec(),
              trials.stream().filter(trial -> row.isMetBy(trial.result())).count()
                  + " of "
                  + trials.size(),
              Sample.of(trials, trial -> (double) trial.result().steps()).median(),
              millis.median(),
              millis.most(),
              Sample.of(trials, trial -> Necessity.size(trial.result())).range(),
              shrinking.median(),
              shrinking.most());
        });
    sheet.print();
    System.out.println("Checks of specs with no counterexample: " + others + ".");
    System.out.println("Wrong answers: " + wrong.size() + ".");
    wrong.forEach(line -> System.out.println("- " + line));
  }
}
