package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.referee.Hearing;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * Shrinks the clients of one subject, in the order of {@link Simplicity}. The effort is bounded by
 * work and not by time, so one client always shrinks to one result. Safe to use from several
 * threads.
 */
public final class Shrinker {
  // The work allowed for each phase, in the units of Oracle.
  private static final long FIRST_DESCENT_WORK = 400_000;
  private static final long WORK_PER_PAIR = 4;
  private static final long LONGEST_ALLOWED_FOR = 1_500;
  private static final long LATER_DESCENT_WORK = 60_000;
  private static final long ESCAPE_WORK = 20_000;
  private static final long EXHAUSTIVE_WORK = 40_000;
  private static final long RIVAL_WORK = 40_000;

  /** Nearly every attack makes an object and then uses it. */
  private static final int SHORTEST_RIVAL = 2;

  private static final int RIVALS_PER_LENGTH = 2;
  private static final int RIVALS_PAST_STRAIGHT_LINES = 6;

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
  public Shrunk shrink(Client client, Spec spec) {
    return shrink(client, spec, Optional::empty);
  }

  /**
   * Like {@link #shrink(Client, Spec)}, but also shrinks other clients, which may break the spec in
   * another and shorter way.
   *
   * @param rivals asked a few times if there may be a smaller client, or until it gives none
   */
  public Shrunk shrink(Client client, Spec spec, Supplier<Optional<Client>> rivals) {
    Oracle oracle = Oracle.breaking(subject.referee(), spec);
    Vocabulary vocabulary = new Vocabulary(subject);
    Progress progress = new Progress(vocabulary, oracle, client);
    // To see that no statement can go takes a run for each, so a long attack needs more.
    long size = Math.min(client.size(), LONGEST_ALLOWED_FOR);
    descend(progress, oracle, FIRST_DESCENT_WORK + WORK_PER_PAIR * size * size);

    oracle.allow(EXHAUSTIVE_WORK);
    Draft local = progress.best();
    Scope scope = Scope.of(local);
    Exhaustion exhaustion = new Exhaustion(subject, spec, oracle, local, scope);
    Optional<Client> smaller = exhaustion.search();
    if (smaller.isEmpty() && exhaustion.covers(local.client()) && vocabulary.takesIntegers()) {
      // The claim stays with the narrow scope, which a reader can take in.
      smaller = new Exhaustion(subject, spec, oracle, local, scope.widened(vocabulary)).search();
    }
    if (smaller.isPresent() && progress.join(progress.suppose(smaller.get()))) {
      descend(progress, oracle, LATER_DESCENT_WORK);
    }

    Client least = progress.best().client();
    // The more room the exhaustive search has left for a smaller client, the more rivals are tried.
    int wanted =
        RIVALS_PER_LENGTH * exhaustion.lengthsLeft(least)
            + (vocabulary.reachesPastStraightLines() ? RIVALS_PAST_STRAIGHT_LINES : 0);
    oracle.allow(RIVAL_WORK);
    if (least.size() > SHORTEST_RIVAL && outdo(progress, rivals, wanted)) {
      descend(progress, oracle, LATER_DESCENT_WORK);
    }
    Client best = Naming.of(progress.best());
    return new Shrunk(best, exhaustion.claim(best));
  }

  /** Shrinks greedily, and then in turn escapes and shrinks again, while that gains anything. */
  private static void descend(Progress progress, Oracle oracle, long work) {
    long left = work;
    int gains = -1;
    while (gains != progress.gains() && left > 0) {
      oracle.allow(left);
      Pass.settle(progress, Pass.Stage.REFINE);
      left = oracle.workLeft();
      gains = progress.gains();
      for (Pass pass : Pass.values()) {
        if (pass.stage() == Pass.Stage.ESCAPE && gains == progress.gains()) {
          long allowed = Math.min(left, ESCAPE_WORK);
          oracle.allow(allowed);
          pass.run(progress);
          left -= allowed - oracle.workLeft();
        }
      }
    }
  }

  /** Says whether a rival ended with fewer statements. */
  private static boolean outdo(Progress progress, Supplier<Optional<Client>> rivals, int wanted) {
    int size = progress.best().sites().size();
    for (int i = 0; i < wanted && !progress.exhausted(); i++) {
      Optional<Client> rival = rivals.get();
      if (rival.isEmpty()) {
        break;
      }
      progress.pursue(rival.get(), Pass.Stage.REFINE);
    }
    return progress.best().sites().size() < size;
  }

  /**
   * What the passes would propose for a client if none were taken, the boldest first, for a driver
   * that has a test of its own. Each is simpler than the client and passes the referee's check.
   */
  public Stream<Client> proposals(Client client) {
    Vocabulary vocabulary = new Vocabulary(subject);
    List<Client> proposed = new ArrayList<>();
    Oracle oracle =
        new Oracle(
            proposal -> {
              proposed.add(proposal);
              return new Hearing(false, 0);
            });
    Progress progress = new Progress(vocabulary, oracle, client);
    Simplicity simplicity = Simplicity.of(client);
    return Arrays.stream(Pass.values())
        .flatMap(
            pass -> {
              proposed.clear();
              oracle.allow(ESCAPE_WORK);
              pass.runBlindly(progress);
              return List.copyOf(proposed).stream();
            })
        .filter(proposal -> Simplicity.of(proposal).compareTo(simplicity) < 0)
        .map(proposal -> Naming.of(new Draft(vocabulary, proposal)))
        .filter(proposal -> subject.referee().check(proposal).isEmpty());
  }

  /** The same client, with names taken from its types. */
  public Client rename(Client client) {
    return Naming.of(new Draft(new Vocabulary(subject), client));
  }
}
