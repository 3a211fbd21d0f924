package org.necessity.generators.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.programs.RandomModule;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.trees.ClientTrees;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/** What holds of every shrink, on random modules and clients. */
class ShrinkerTest {
  private static final int MODULES = Integer.getInteger("modules", 9);
  private static final int CLIENTS = 4;

  @Test
  void theResultBreaksTheSpecIsNoLargerAndRepeats() {
    int shrinks = 0;
    for (int seed = 0; seed < MODULES; seed++) {
      RandomModule random = new RandomModule(seed);
      Subject subject = Subjects.of(random.module(), List.<Path>of());
      ClientTrees trees = ClientTrees.of(subject);
      for (int i = 0; i < CLIENTS; i++) {
        Client client = i % 2 == 0 ? random.client(i) : trees.next(new Random(i));
        for (Spec spec : random.module().specs()) {
          if (subject.referee().judge(client, spec).isPresent()) {
            assertShrinks(subject, spec, client);
            shrinks++;
          }
        }
      }
    }
    assertThat(shrinks).isGreaterThan(MODULES);
  }

  private static void assertShrinks(Subject subject, Spec spec, Client client) {
    Shrunk shrunk = Shrinker.of(subject).shrink(client, spec);
    String text = Printer.print(shrunk.client());
    Client read = Loo.parseClient(new Source("shrunk.loo", text));

    assertThat(subject.referee().check(read)).as(text).isEmpty();
    assertThat(subject.referee().judge(read, spec)).as(text).isPresent();
    assertThat(Simplicity.of(read)).isLessThanOrEqualTo(Simplicity.of(client));
    assertThat(Shrinker.of(subject).shrink(client, spec)).isEqualTo(shrunk);
  }

  @Test
  void everyProposalIsSimplerAndMayRun() {
    int proposals = 0;
    for (int seed = 0; seed < MODULES / 3; seed++) {
      RandomModule random = new RandomModule(seed);
      Subject subject = Subjects.of(random.module(), List.<Path>of());
      Client client = random.client(seed);
      for (Client proposal : Shrinker.of(subject).proposals(client).toList()) {
        assertThat(Simplicity.of(proposal)).isLessThan(Simplicity.of(client));
        assertThat(subject.referee().check(proposal)).isEmpty();
        proposals++;
      }
    }
    assertThat(proposals).isPositive();
  }

  @Test
  void aRivalWinsIfItShrinksFurther() {
    Bench bench =
        Bench.of(
            """
            class Door { field dents: int  field primed: bool
              method kick() { this.dents += 1 }
              method prime(code: int) { this.primed := code * 3 == 2469 }
              method blow() { if this.primed { this.dents := 9 } } }
            spec Whole(d: Door) always d.dents < 9
            """);
    Client slow = Bench.client("main { d := new Door() " + "d.kick() ".repeat(9) + "}");
    Deque<Client> rivals =
        new ArrayDeque<>(
            List.of(Bench.client("main { d := new Door() d.kick() d.prime(823) d.blow() }")));
    Shrinker shrinker = Shrinker.of(bench.subject());

    assertThat(shrinker.shrink(slow, bench.spec()).client().size()).isEqualTo(10);
    assertThat(
            shrinker
                .shrink(slow, bench.spec(), () -> Optional.ofNullable(rivals.poll()))
                .client()
                .size())
        .isEqualTo(3);
  }
}
