package org.necessity.generators.shrink;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.necessity.runtime.referee.Hearing;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/**
 * Says which clients are still of interest, and counts the work spent on finding out. A unit of
 * work is about what it takes to copy, check or interpret one statement.
 */
final class Oracle {
  /** What a proposal costs whatever its size, in statements. */
  private static final int OVERHEAD = 4;

  // Beyond some effort a run gets a discount, so that a few that never end can't stop a shrink.
  private static final int DEAR_RUN = 4_000;
  private static final int DISCOUNT = 8;

  private final Function<Client, Hearing> test;
  private final Map<String, Boolean> answers = new HashMap<>();
  private long work;

  Oracle(Function<Client, Hearing> test) {
    this.test = test;
  }

  /** Asks for clients that may run against the module and that break the spec. */
  static Oracle breaking(Referee referee, Spec spec) {
    return new Oracle(
        client ->
            referee.check(client).isEmpty() ? referee.hear(client, spec) : new Hearing(false, 0));
  }

  /** Sets the work that may be spent from now on. */
  void allow(long allowed) {
    work = allowed;
  }

  long workLeft() {
    return work;
  }

  void charge(long spent) {
    work -= spent;
  }

  /** Counts the making of a proposal. */
  void charge(Client proposal) {
    work -= proposal.size() + OVERHEAD;
  }

  boolean accepts(Client client) {
    String text = Printer.print(client);
    Boolean answer = answers.get(text);
    if (answer == null) {
      Hearing hearing = test.apply(client);
      work -=
          client.size()
              + OVERHEAD
              + Math.min(hearing.effort(), DEAR_RUN + hearing.effort() / DISCOUNT);
      answer = hearing.violated();
      answers.put(text, answer);
    }
    return answer;
  }
}
