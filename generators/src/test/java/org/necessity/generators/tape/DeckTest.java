package org.necessity.generators.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.programs.RandomModule;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;

/** Tapes, and the clients that they are written as, on random modules. */
class DeckTest {
  private static final int MODULES = 25;
  private static final int RUNS = 20;

  @Test
  void everyEditedTapeIsAClientThatTypeChecksAndParsesBack() {
    int withClasses = 0;
    for (int seed = 0; seed < MODULES; seed++) {
      LooModule module = new RandomModule(seed).module();
      Subject subject = Subjects.of(module, List.of());
      Deck deck = new Deck(subject, new Dice(seed), Interest.HOLDERS);
      deck.improvise(10);
      Tape tape = deck.played().copy();
      for (int run = 0; run < RUNS; run++) {
        deck.playVariant(tape, tape, 3);
        tape = deck.played().essence(Math.min(30, deck.played().size()));
        Client client = deck.write(tape, Watcher.BLIND);
        String text = Printer.print(client);

        assertThat(subject.referee().check(client)).as("module %d%n%s", seed, text).isEmpty();
        assertThat(Loo.parseClient(new Source("client.loo", text))).isEqualTo(client);
        withClasses += client.classes().isEmpty() ? 0 : 1;
      }
    }
    assertThat(withClasses).isGreaterThan(MODULES * RUNS / 10);
  }

  @Test
  void aPlayedTapeRepeatsItsRun() {
    for (int seed = 0; seed < MODULES; seed++) {
      Subject subject = Subjects.of(new RandomModule(seed).module(), List.of());
      Deck deck = new Deck(subject, new Dice(seed), Interest.HOLDERS);
      deck.improvise(20);
      Tape tape = deck.played().copy();
      int objects = deck.world().all().size();
      int writes = deck.machine().mark();

      deck.play(tape, 0);

      assertThat(deck.world().all().size()).isEqualTo(objects);
      assertThat(deck.machine().mark()).isEqualTo(writes);
    }
  }

  @Test
  void followingAWrittenClientRepeatsItsRun() {
    for (int seed = 0; seed < MODULES; seed++) {
      Subject subject = Subjects.of(new RandomModule(seed).module(), List.of());
      Deck deck = new Deck(subject, new Dice(seed), Interest.HIDING);
      for (int run = 0; run < RUNS; run++) {
        deck.improvise(20);
        Client client = deck.write(deck.played().copy(), Watcher.BLIND);
        int writes = deck.machine().mark();

        deck.follow(client);

        assertThat(deck.machine().mark())
            .as("module %d%n%s", seed, Printer.print(client))
            .isEqualTo(writes);
      }
    }
  }
}
