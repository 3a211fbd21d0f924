package org.necessity.properties.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.syntax.Spec;

/** The quality of the search: what it finds, how small, and on how many seeds. */
class ExpectedVerdictsTest {
  private static final int SEEDS = 20;

  /** A search ends at its finding, so this is spent only by a test that fails. */
  private static final long ATTACK_STEPS = 5_000_000;

  private static final long QUIET_STEPS = 5_000;

  static Stream<Expectation> violated() throws IOException {
    return Expectation.all().stream().filter(row -> row.verdict().equals("violated"));
  }

  static Stream<Expectation> notViolated() throws IOException {
    return Expectation.all().stream().filter(row -> !row.verdict().equals("violated"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("violated")
  void isFoundOnEverySeedAtOneSmallSize(Expectation row) {
    List<SpecResult> results = check(row, ATTACK_STEPS);

    assertThat(results).extracting(SpecResult::verdict).containsOnly(SpecResult.Verdict.VIOLATED);
    Set<Integer> sizes =
        results.stream()
            .map(result -> result.finding().client().size())
            .collect(Collectors.toSet());
    assertThat(sizes)
        .singleElement()
        .matches(size -> size <= Integer.parseInt(row.size()), "at most " + row.size());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("notViolated")
  void raisesNoAlarmOnAnySeed(Expectation row) {
    assertThat(check(row, QUIET_STEPS))
        .extracting(result -> result.verdict().word())
        .containsOnly(row.verdict().equals("holds") ? "unrefuted" : row.verdict());
  }

  private static List<SpecResult> check(Expectation row, long steps) {
    Subject subject = row.subject();
    List<Spec> specs = List.of(subject.referee().module().spec(row.spec()).orElseThrow());
    return IntStream.range(0, SEEDS)
        .parallel()
        .mapToObj(seed -> new Check.Settings(seed, Budget.ofSteps(steps), 1))
        .map(settings -> Check.run(subject, specs, settings, List.of(), List.of()).specs().get(0))
        .toList();
  }
}
