package org.necessity.properties.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.programs.RandomModule;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Interest;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/**
 * The online monitors and the judge, on the same tapes for random modules with random specs. Only a
 * tape with no attacker has exactly the states of the client that it is written as.
 */
class MonitorsTest {
  private static final int MODULES = 40;
  private static final int RUNS = 12;

  @Test
  void agreeWithTheJudgeOnEveryRun() {
    Map<Boolean, Integer> verdicts = new HashMap<>();
    for (int seed = 0; seed < MODULES; seed++) {
      LooModule module = new RandomModule(seed).module();
      Subject subject = Subjects.of(module, List.of());
      Dice dice = new Dice(seed);
      Deck deck = new Deck(subject, dice, Interest.HOLDERS);
      Monitors monitors = new Monitors(subject, deck, dice);
      monitors.insist(true);
      deck.watchWith(monitors);
      for (Spec spec : module.specs()) {
        monitors.watch(Set.of(spec.name()));
        for (int run = 0; run < RUNS; run++) {
          deck.improvise(1 + run);
          boolean suspected = monitors.suspected() != null;
          Client client = deck.write(deck.played().copy(), monitors);

          assertThat(subject.referee().check(client)).isEmpty();
          if (client.classes().isEmpty()) {
            assertThat(suspected)
                .as("module %d%n%s%n%s", seed, Printer.print(spec), Printer.print(client))
                .isEqualTo(subject.referee().judge(client, spec).isPresent());
            verdicts.merge(suspected, 1, Integer::sum);
          }
        }
      }
    }
    assertThat(verdicts)
        .hasSize(2)
        .allSatisfy((verdict, runs) -> assertThat(runs).isGreaterThan(100));
  }
}
