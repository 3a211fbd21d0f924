package org.necessity.properties.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.shrink.Shrinker;
import org.necessity.properties.search.Explorer;
import org.necessity.properties.search.Explorers;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/** Clients that build the JDK's containers for a subject. */
class ContainersTest {
  private static final String DIARY =
      """
      package diary;
      import java.util.*;
      public final class Diary {
        private final List<Date> dates = new ArrayList<>();
        private int claimed;

        public Diary() {}
        public void byName(Map<String, Date> given) { dates.addAll(given.values()); }
        public void byNumber(Map<Integer, Date> given) { dates.addAll(given.values()); }
        public void all(Collection<Date> given) { dates.addAll(given); }
        public void count(Collection<Date> given) { claimed = given.size(); }
        long first() { return dates.get(0).getTime(); }
      }
      """;

  private static final String MODULE =
      """
      module Diary
      import diary.*
      spec Fixed(d: Diary, t: int) from d.first() == t to d.first() != t onlyIf false
      """;

  @TempDir static Path scratch;
  private static Subject subject;

  @BeforeAll
  static void compile() throws IOException {
    subject =
        Subjects.of(
            Loo.load(new Source("diary.loo", MODULE)),
            Javac.compile(scratch, List.of(), List.of(DIARY)));
  }

  private static Client client(String classes, String steps) {
    Client client =
        Loo.parseClient(new Source("c.loo", "client " + classes + " main { " + steps + " }"));
    assertThat(subject.referee().check(client)).isEmpty();
    return client;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c := new HashMap() c.put(null, t) d.byName(c)",
        "c := new LinkedHashMap() c.put(null, t) d.byNumber(c)",
        "c := new LinkedHashSet() c.add(t) d.all(c)"
      })
  void oneThatIsMadeAndThenFilledShrinksToOneStatement(String steps) {
    Client client = client("", "d := new Diary() t := new Date(0) " + steps + " t.setTime(1)");
    Spec spec = subject.referee().module().specs().get(0);

    Client least = Shrinker.of(subject).shrink(client, spec).client();

    assertThat(least.size()).as(Printer.print(least)).isEqualTo(client.size() - 1);
    assertThat(subject.referee().upholds(least, spec)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "3, new LinkedHashSet(liar), new LinkedHashSet, THREW",
    "1000000000, new LinkedHashSet(liar), new LinkedHashSet, ABANDONED",
    "1000000000, d.count(liar), Diary.count, DONE"
  })
  void theSearchClaimsAHugeSizeOnlyToTheSubject(
      int size, String step, String operation, Outcome outcome) {
    Explorer explorer = Explorers.start(subject, 1);

    explorer.absorb(
        client(
            "class Liar implements Collection { method size(): int { return " + size + " } }",
            "d := new Diary() liar := new Liar() " + step));

    assertThat(explorer.effort().operations().get(operation).outcomes()).containsOnlyKeys(outcome);
  }
}
