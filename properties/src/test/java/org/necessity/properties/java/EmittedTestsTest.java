package org.necessity.properties.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.tape.RandomClients;
import org.necessity.generators.trees.ClientTrees;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Stmt;

/**
 * Random clients of all the scenarios at once, each ended by a statement that breaks a spec. The
 * referee must follow whatever the machine did, and the JUnit test must compile and fail.
 */
class EmittedTestsTest {
  private static final String FUSE =
      """
      public final class Fuse {
        private static boolean blown;

        public static void blow(String word) {
          blown = word.equals("now" + word.length());
        }
      }
      """;

  private static final int CLIENTS = Integer.getInteger("clients", 30);

  @Test
  void everyClientThatRunsToItsEndBecomesATestThatFails(@TempDir Path scratch) throws Exception {
    List<String> sources = new ArrayList<>(Javac.sourcesIn(Path.of("src/test/resources/scenario")));
    sources.add(FUSE);
    List<Path> classpath = Javac.compile(scratch, List.of(), sources);
    String text = "module Everything import scenario.* import Fuse spec Intact always !Fuse.blown";
    Subject subject = Subjects.of(Loo.load(new Source("everything.loo", text)), classpath);
    Spec spec = subject.referee().module().specs().get(0);
    Stmt blow =
        Loo.parseClient(new Source("blow", "client main { Fuse.blow(\"now4\") }")).main().get(0);
    RandomClients tapes = new RandomClients(subject, 1);
    ClientTrees trees = ClientTrees.of(subject);
    SplittableRandom random = new SplittableRandom(1);
    List<String> tests = new ArrayList<>();
    for (int i = 0; i < CLIENTS; i++) {
      Client drawn = i % 3 == 0 ? trees.next(random) : tapes.next(40);
      Client client =
          new Client(
              drawn.classes(), Stream.concat(drawn.main().stream(), Stream.of(blow)).toList());
      assertThat(subject.referee().check(client)).as(Printer.print(client)).isEmpty();
      if (subject.referee().judge(client, spec).isPresent()) {
        String test =
            subject
                .referee()
                .javaTest(client, spec)
                .orElseThrow(() -> new AssertionError(Printer.print(client)));
        tests.add(test.replace("EverythingIntactTest", "Test" + i));
      }
    }
    assertThat(tests).hasSizeGreaterThan(CLIENTS / 2);
    for (Javac.EmittedTest test : Javac.EmittedTest.compile(scratch, classpath, tests)) {
      test.assertFails(classpath, spec);
    }
  }
}
