package org.necessity.generators.shrink;

import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * Shrinks the clients of one subject, in the order of {@link Simplicity}. The effort is bounded by
 * work and not by time, so one client always shrinks to one result.
 */
public final class Shrinker {
  private static final long GREEDY_WORK = 600_000;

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
    oracle.allow(GREEDY_WORK);
    int gains = -1;
    while (gains != progress.gains()) {
      gains = progress.gains();
      Deletion.pruneDeadCode(progress);
      Deletion.deleteChunks(progress);
      Deletion.deleteAlike(progress);
      Deletion.dropCallbacks(progress);
      Rewiring.mergeObjects(progress);
      Merging.mergeCalls(progress);
      Merging.mergeKeeps(progress);
      Rewiring.clearArguments(progress);
      Helpers.dropParameters(progress);
      Integers.lowerSingly(progress);
      Integers.lowerJointly(progress);
    }
    return Naming.of(progress.best());
  }
}
