package org.necessity.properties.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.necessity.bytecode.subject.Subject;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.Finding;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;

/** Runs the whole search on a module's one spec. */
final class Searches {
  /** For a wider trial than the build's, run the tests with {@code -Dseeds=10}. */
  static final int SEEDS = Integer.getInteger("seeds", 1);

  static final long STEPS_TO_FIND = 2_000_000;
  static final long STEPS_TO_STAY_SILENT = Long.getLong("silence", 15_000);

  private Searches() {}

  static ModuleResult search(Subject subject, long seed, long steps) {
    return Check.run(
        subject,
        subject.referee().module().specs(),
        new Check.Settings(seed, Budget.ofSteps(steps), 1),
        List.of(),
        List.of());
  }

  /** Finds a violation of at most that size, and gives its JUnit test, which must fail. */
  static Javac.EmittedTest assertFound(
      Subject subject, long seed, int size, List<Path> classpath, Path scratch) throws Exception {
    SpecResult result = search(subject, seed, STEPS_TO_FIND).specs().get(0);
    Finding finding = result.finding();
    assertThat(finding).as("a finding on seed %d", seed).isNotNull();
    assertThat(finding.client().size()).as(finding.text()).isLessThanOrEqualTo(size);
    String source = subject.referee().javaTest(finding.client(), finding.spec()).orElseThrow();
    Javac.EmittedTest test = Javac.EmittedTest.compile(scratch, classpath, List.of(source)).get(0);
    test.assertFails(classpath, finding.spec());
    return test;
  }

  static void assertSilent(Subject subject, long seed) {
    SpecResult result = search(subject, seed, STEPS_TO_STAY_SILENT).specs().get(0);
    assertThat(result.verdict()).as("%s", result).isEqualTo(SpecResult.Verdict.UNREFUTED);
    assertThat(result.unconfirmed() + result.flaky()).as("false suspicions").isZero();
  }
}
