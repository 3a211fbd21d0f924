package org.necessity.properties.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.bytecode.Subjects;
import org.necessity.runtime.Loo;
import org.necessity.runtime.referee.Ending;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.referee.Scene;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/** The exact meaning of written clients. */
class RefereeTest {
  private static final String SAFE =
      """
      package safe;
      public final class Safe {
        public static final class Key {}
        private final Key key;
        private boolean open;
        private long coins;

        public Safe(Key key) { this.key = key; }
        public void open(Key given) { open = given == key; }
        public void add(long amount) { coins = amount; }
        public void each(java.util.function.LongSupplier source) { while (source.getAsLong() == 0) {} }
        public void spin() { while (true) { try { while (true) {} } catch (Throwable ignored) {} } }
        public void recurse() { recurse(); }
        public void quit() { Runnable exit = () -> Runtime.getRuntime().halt(3); exit.run(); }
        public void hoard() { new StringBuilder(1 << 30); }
        public void block() throws Exception { new java.util.concurrent.CountDownLatch(1).await(); }
        public void cancel() { Thread.currentThread().interrupt(); }
        public void grid() { java.lang.reflect.Array.newInstance(Key.class, 2, 2); }
        public void nap() throws Exception { Thread.sleep(1_000); }
        public void openOnce(String name) { open = System.setProperty(name, "seen") == null; }
      }
      """;

  private static final String MODULE =
      """
      module Safe
      import safe.*
      spec Guarded(s: Safe) from !s.open to s.open onlyIf !inside(s.key)
      spec Through(s: Safe) from !s.open to s.open onlyThrough calls(_, s.open(s.key))
      spec Shut(s: Safe) always !s.open
      spec Exact(s: Safe) always s.coins + s.coins >= s.coins || s.coins < 0
      spec Small(s: Safe) always s.coins * 4 < 9223372036854775807
      spec Defined(s: Safe) always s.key.hashCode() == s.key.hashCode()
      """;

  @TempDir static Path scratch;
  private static List<Path> classpath;
  private static Referee referee;

  @BeforeAll
  static void compile() throws IOException {
    classpath = Javac.compile(scratch, List.of(), List.of(SAFE));
    referee = Subjects.of(Loo.load(new Source("safe.loo", MODULE)), classpath).referee();
  }

  private static Client client(String classes, String steps) {
    Client client =
        Loo.parseClient(
            new Source(
                "c.loo",
                "client " + classes + " main {\nk := new Key() s := new Safe(k)\n" + steps + " }"));
    assertThat(referee.check(client)).isEmpty();
    return client;
  }

  private static Spec spec(String name) {
    return referee.module().spec(name).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "l := new ArrayList() l.add(k) p := l.get(0) s.open(p)",
        "l := new ArrayList() l.add(k) i := l.iterator() p := i.next() s.open(p)",
        "l := Arrays.asList(k) t := l.stream() o := t.findFirst() p := o.get() s.open(p)",
        "a := new Object[](k) m := new HashMap() m.put(1, a) b := m.get(1) p := b[0] s.open(p)",
        "b := new Box(k) p := b.take() s.open(p)"
      })
  void aKeyParkedInTheClientsOwnContainerIsNotInside(String steps) {
    Client client =
        client(
            "class Box { field k: Key constructor(k: Key) { this.k := k } method take(): Key { return this.k } }",
            steps);
    assertThat(referee.judge(client, spec("Shut"))).isPresent();
    assertThat(referee.judge(client, spec("Guarded"))).isEmpty();
    assertThat(referee.judge(client, spec("Through"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "s.spin(), out of fuel",
    "s.recurse(), out of fuel",
    "s.block(), out of fuel",
    "s.quit(), an attempt to exit",
    "s.hoard(), out of memory",
    "s.open(s), a failed cast or a missing method",
    "z := new Zero() s.each(z), out of fuel",
    "s.nap(), ''",
    "s.grid(), ''",
    "s.cancel(), ''"
  })
  void aStepThatCannotEndIsStuck(String steps, String reason) {
    Ending ending =
        referee.ending(
            client(
                "class Zero implements LongSupplier { method getAsLong(): int { return 0 } }",
                steps));
    assertThat(ending.reason()).isEqualTo(reason);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void arithmeticIsExactInTheSpecAndInItsTest() throws Exception {
    Client client = client("", "s.add(9000000000000000000)");
    assertThat(referee.judge(client, spec("Exact"))).isEmpty();
    assertTestFails(client, "Small");
  }

  @Test
  void aCallWithNoValueIsFalseInTheSpecAndInItsTest() throws Exception {
    assertTestFails(client("", "new Safe(null)"), "Defined");
  }

  @Test
  void aClientsTextStaysTextInItsTest() throws Exception {
    assertTestFails(
        client(
            "",
            "default' := \"\\\\u0022 */ \\n\\u0000\\u00e9\" static := new StringBuilder(default') s.open(k)"),
        "Shut");
  }

  private static void assertTestFails(Client client, String name) throws Exception {
    String source = referee.javaTest(client, spec(name)).orElseThrow();
    Javac.EmittedTest.compile(scratch, classpath, List.of(source))
        .get(0)
        .assertFails(classpath, spec(name));
  }

  @Test
  void aViolationThatDoesNotRepeatIsNotConfirmed() {
    String property = RefereeTest.class.getName();
    Client client = client("", "s.openOnce(\"" + property + "\")");
    try {
      assertThat(referee.confirm(client, spec("Shut"))).isEmpty();
      assertThat(System.getProperty(property)).isEqualTo("seen");
    } finally {
      System.clearProperty(property);
    }
  }

  @Test
  void theStatesAreToldInTheClientsWords() {
    List<Scene> scenes = referee.narrate(client("", "s.open(k)"), spec("Shut"));
    Scene last = scenes.get(3);
    assertThat(scenes).hasSize(4);
    assertThat(last.values()).containsExactly(Map.entry("s.open", "true"));
    assertThat(last.messages())
        .containsExactly(
            new Scene.Message("main", "s", "open(k)", false),
            new Scene.Message("s", "main", "", true));
    assertThat(last.things())
        .filteredOn(thing -> thing.name().equals("s"))
        .flatMap(Scene.Thing::slots)
        .contains(new Scene.Slot("key", "k", true));
  }
}
