package org.necessity.generators.shrink;

import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * Shrinks the clients of one subject, in the order of {@link Simplicity}. The effort is bounded by
 * work and not by time, so one client always shrinks to one result. Safe to use from several
 * threads.
 */
public final class Shrinker {
  /** The work allowed for the passes that gain with every change. */
  private static final long GREEDY_WORK = 600_000;

  /** The work allowed for each attempt to leave a local minimum. */
  private static final long ESCAPE_WORK = 40_000;

  private final Subject subject;

  private Shrinker(Subject subject) {
    this.subject = subject;
  }

  public static Shrinker of(Subject subject) {
    return new Shrinker(subject);
  }

  /**
   * The simplest client found that still breaks the spec, with readable names.
   *
   * @param client one that passes the referee's check and breaks the spec
   */
  public Client shrink(Client client, Spec spec) {
    Oracle oracle = Oracle.breaking(subject.referee(), spec);
    Progress progress = new Progress(new Vocabulary(subject), oracle, client);
    long greedyWork = GREEDY_WORK;
    do {
      oracle.allow(greedyWork);
      Pass.settle(progress, Pass.Stage.REFINE);
      greedyWork = oracle.workLeft();
      oracle.allow(greedyWork > 0 ? ESCAPE_WORK : 0);
    } while (Pass.escape(progress));
    return Naming.of(progress.best());
  }

  /** The same client, with names taken from its types. */
  public Client rename(Client client) {
    return Naming.of(new Draft(new Vocabulary(subject), client));
  }
}
