package org.necessity.generators.shrink;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/** Says which clients are still of interest, and counts the work spent on finding out. */
final class Oracle {
  /** What a run costs for each statement, if making and measuring a proposal costs 1. */
  private static final int RUN = 2;

  /** What a proposal costs whatever its size, in statements. */
  private static final int OVERHEAD = 4;

  private final Predicate<Client> test;
  private final Map<String, Boolean> answers = new HashMap<>();
  private long work;

  Oracle(Predicate<Client> test) {
    this.test = test;
  }

  /** Asks for clients that may run against the module and that break the spec. */
  static Oracle breaking(Referee referee, Spec spec) {
    return new Oracle(
        client -> referee.check(client).isEmpty() && referee.judge(client, spec).isPresent());
  }

  /** Sets the work that may be spent from now on. */
  void allow(long allowed) {
    work = allowed;
  }

  long workLeft() {
    return work;
  }

  /** Counts the making of a proposal. */
  void charge(Client proposal) {
    work -= proposal.size() + OVERHEAD;
  }

  boolean accepts(Client client) {
    String text = Printer.print(client);
    Boolean answer = answers.get(text);
    if (answer == null) {
      work -= (long) RUN * (client.size() + OVERHEAD);
      answer = test.test(client);
      answers.put(text, answer);
    }
    return answer;
  }
}
