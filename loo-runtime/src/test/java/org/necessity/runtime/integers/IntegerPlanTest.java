package org.necessity.runtime.integers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.runtime.Trial;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.interpret.Bindings;
import org.necessity.runtime.interpret.Evaluator;
import org.necessity.runtime.interpret.State;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Type;

class IntegerPlanTest {
  private static final String GAUGE =
      """
      class Gauge {
        field x: int
        field y: int
        field m: map<int, int>
        field none: Gauge
        ghost above(n: int): bool = this.x > n
        ghost at(n: int): int = this.m[n]
        method set(x: int, y: int) { this.x := x this.y := y this.m[x] := y }
      }
      """;

  /** Wider than any value that the random assertions below can turn on. */
  private static final int RANGE = 60;

  private final Trial trial =
      Trial.of(GAUGE, "main { g := new Gauge() g.set(2, -1) g.set(-3, 4) g.set(1, 1) }");
  private final Evaluator evaluator = new Evaluator(trial.module());
  private final List<State> states = trial.run().states();
  private final Bindings gauge =
      Bindings.NONE.with("g", new Type.Named("Gauge"), states.get(1).objects().get(1));
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          n: int ; from g.x == n to g.x < n onlyIf false       ; n: START g.x
          n: int ; from g.x == n next g.y == n onlyIf false    ; n: START g.x
          n: int ; from true next g.x == n + 1 onlyIf false    ; n: LATER g.x - 1
          n: int ; from g.x >= n to g.x < n onlyIf false       ; n: START g.x
          n: int ; from g.above(n) to g.x < n onlyIf false     ; n: START g.x - 1
          n: int ; always g.x == 2 * n -> n > 0                ; n: START g.x / 2
          m: int, n: int ; from g.x == m + n next g.x == n onlyIf false ; n: LATER g.x, m: START g.x - n
          """)
  void triesOneValueWhereOneIsEnough(String params, String claim, String expected) {
    List<String> choices = new ArrayList<>();
    for (Choice choice : evaluator.plan(trial.spec("(g: Gauge, " + params + ") " + claim))) {
      for (Choice.Candidate candidate : choice.candidates()) {
        String value = Printer.print(((Choice.Term) candidate.origin()).value());
        choices.add(choice.variable() + ": " + candidate.when() + " " + value);
      }
    }

    assertThat(String.join(", ", choices)).isEqualTo(expected);
  }

  @Test
  void aQuantifierThatIsAcceptedAgreesWithTryingEveryInteger() {
    int accepted = 0;
    for (int i = 0; i < 400; i++) {
      String body = assertion(2);
      boolean universal = random.nextBoolean();
      Expr open = trial.spec("(g: Gauge, n: int) always " + body).claim().invariant();
      Expr.Quantified closed =
          new Expr.Quantified(Position.NONE, universal, List.of(new Param("n", Type.INT)), open);
      try {
        IntegerPlan.of(new Typing(trial.module()), closed, Map.of("g", new Type.Named("Gauge")));
      } catch (BadInputException notPinned) {
        continue;
      }
      accepted++;
      for (State state : states.subList(1, states.size())) {
        boolean decided = anyInteger(n -> evaluator.holds(open, state, n) != universal);
        assertThat(evaluator.holds(closed, state, gauge))
            .as("%s in state %d", Printer.print(closed), state.index())
            .isEqualTo(decided != universal);
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }

  @Test
  void aLinearSpecIsViolatedByAPlannedValueIfByAny() {
    for (int i = 0; i < 400; i++) {
      String text = "from %s next %s onlyIf %s".formatted(assertion(1), assertion(1), assertion(1));
      Spec spec = trial.spec("(g: Gauge, n: int) " + text);
      State start = states.get(1 + random.nextInt(3));
      State later = states.get(start.index() + 1);
      Predicate<Bindings> violates =
          n ->
              evaluator.holds(spec.claim().from(), start, n)
                  && evaluator.fails(spec.claim().necessary(), start, n)
                  && evaluator.holds(spec.claim().to(), later, n);

      List<Bindings> planned = evaluator.integers(evaluator.plan(spec), start, later, gauge);
      assertThat(planned.stream().anyMatch(violates))
          .as("%s from state %d", text, start.index())
          .isEqualTo(anyInteger(violates));
    }
  }

  private boolean anyInteger(Predicate<Bindings> test) {
    return LongStream.rangeClosed(-RANGE, RANGE)
        .anyMatch(n -> test.test(gauge.with("n", Type.INT, n)));
  }

  private String assertion(int depth) {
    if (depth > 0 && random.nextInt(4) > 0) {
      return pick("", "", "!")
          + "("
          + assertion(depth - 1)
          + pick(" && ", " || ", " -> ")
          + assertion(depth - 1)
          + ")";
    }
    String relation = pick(" == ", " == ", " != ", " < ", " <= ", " > ", " >= ");
    String known = pick("g.x", "g.y", "0", "3", "g.x + g.y", "g.none.x", "sum(g.m)");
    return switch (random.nextInt(8)) {
      case 0 -> "calls(_, g.set(" + pick("n", "_", "n + 1") + ", " + pick("_", "2 * n") + "))";
      case 1 -> pick("g", "g.none") + ".above(" + pick("n", "-n", "n + g.y") + ")";
      case 2 -> pick("g.m[n]", "g.m[2 * n + 1]", "g.at(n - 1)") + relation + known;
      case 3 -> pick("exists", "forall") + " h: Gauge.[h.y" + relation + "n]";
      case 4 -> "(if n > g.y then n else 2)" + relation + known;
      default -> pick("n", "n", "2 * n", "1 - n", "g.y - 3 * n") + relation + known;
    };
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
