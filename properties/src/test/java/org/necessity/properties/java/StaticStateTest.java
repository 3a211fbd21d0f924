package org.necessity.properties.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/** Each way in which a class can remember an earlier run. */
class StaticStateTest {
  private static final String MEMORY =
      """
      import java.util.*;
      import java.util.concurrent.atomic.*;

      public final class Memory {
        enum Singleton { ONE; int uses; }
        static final class Late { static final List<Object> LOG = new ArrayList<>(List.of(1)); }
        private static int count;
        private static Object lazy;
        private static final int[][] GRID = {{0}};
        private static final Map<String, List<Integer>> INDEX = new HashMap<>(Map.of("k", new LinkedList<>()));
        private static final AtomicLong IDS = new AtomicLong();
        private static final StringBuilder TEXT = new StringBuilder();
        private static final BitSet BITS = new BitSet();
        private static final Date DATE = new Date(0);
        private static final java.nio.ByteBuffer BUFFER = java.nio.ByteBuffer.allocate(8);
        private static final ThreadLocal<int[]> LOCAL = ThreadLocal.withInitial(() -> new int[1]);
        private static final Random DICE = new Random(1);
        private static boolean remembered;
        private static boolean first;

        public static void visit() {
          remembered = count++ > 0 | lazy != null | GRID[0][0]++ > 0 | !INDEX.get("k").isEmpty() | INDEX.size() > 1
              | IDS.getAndIncrement() > 0 | TEXT.length() > 0 | BITS.get(3) | DATE.getTime() > 0
              | BUFFER.position() > 0 | LOCAL.get()[0]++ > 0 | Singleton.ONE.uses++ > 0 | Late.LOG.size() != 1;
          lazy = new Object();
          INDEX.get("k").add(1);
          INDEX.put("other", null);
          TEXT.append('x');
          BITS.set(3);
          DATE.setTime(9);
          BUFFER.put((byte) 1);
          Late.LOG.clear();
        }

        public static void roll() { first = DICE.nextInt() == new Random(1).nextInt(); }
      }
      """;

  private static Subject subject;
  private static List<Spec> specs;

  @BeforeAll
  static void compile(@TempDir Path scratch) throws IOException {
    String module =
        "module M import Memory spec Fresh always !Memory.remembered spec Unlucky always !Memory.first";
    subject =
        Subjects.of(
            Loo.load(new Source("m.loo", module)),
            Javac.compile(scratch, List.of(), List.of(MEMORY)));
    specs = subject.referee().module().specs();
  }

  private static Client client(String steps) {
    return Loo.parseClient(new Source("c.loo", "client main { " + steps + " }"));
  }

  @Test
  void noRunSeesWhatAnEarlierOneLeft() {
    for (int run = 0; run < 3; run++) {
      assertThat(subject.referee().judge(client("Memory.visit()"), specs.get(0))).isEmpty();
      assertThat(subject.referee().judge(client("Memory.visit() Memory.visit()"), specs.get(0)))
          .isPresent();
    }
  }

  @Test
  void stateThatCannotBePutBackIsConfirmedInFreshCopies() {
    assertThat(subject.referee().confirm(client("Memory.roll()"), specs.get(1))).isPresent();
  }
}
