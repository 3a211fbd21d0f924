package org.necessity.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.necessity.properties.campaign.Harvest;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.Check;

/**
 * One core's work for one round. It changes nothing outside itself, so Spark may run it twice.
 *
 * @param quota the most new seeds to bring back for each module
 * @param end when the campaign ends, in milliseconds of the epoch; a late retry stops there
 */
record Task(List<Share> shares, long seed, Duration time, long steps, int quota, long end)
    implements Serializable {

  /** Even a task that starts after the end has a try, in case the clocks disagree. */
  private static final Duration LEAST_TIME = Duration.ofSeconds(1);

  /** What became of one share: a harvest, or else the fault that ended its search. */
  record Outcome(int module, @Nullable Harvest harvest, String fault) implements Serializable {}

  List<Outcome> run(Broadcast<Map<Integer, Briefing>> briefings) throws IOException {
    Duration left = Duration.ofMillis(end - System.currentTimeMillis());
    long nanos = ObjectUtils.min(time, ObjectUtils.max(left, LEAST_TIME)).toNanos();
    long start = System.nanoTime();
    double fractionLeft = 1;
    List<Outcome> outcomes = new ArrayList<>();
    for (Share share : shares) {
      // A module whose specs fall early leaves its time to the next.
      double part = Math.min(1, share.fraction() / fractionLeft);
      long own = (long) ((nanos - (System.nanoTime() - start)) * part);
      Budget budget =
          new Budget(
              steps == Long.MAX_VALUE ? steps : (long) Math.ceil(steps * share.fraction()),
              Duration.ofNanos(Math.max(own, (long) (nanos * share.fraction() / 2))));
      outcomes.add(
          search(share, Objects.requireNonNull(briefings.value().get(share.module())), budget));
      fractionLeft -= share.fraction();
    }
    return outcomes;
  }

  /** Trouble with the machine is thrown, for Spark to retry. A module's fault would only recur. */
  private Outcome search(Share share, Briefing briefing, Budget budget) throws IOException {
    TaskContext context = TaskContext.get();
    try (Scratch scratch = Scratch.create()) {
      Harvest harvest =
          Harvest.gather(
              briefing.target(),
              new Check.Settings(seed, budget, 1),
              briefing.seeds(),
              quota,
              scratch.folder(),
              context::isInterrupted);
      return new Outcome(share.module(), harvest, "");
    } catch (UncheckedIOException trouble) {
      throw trouble;
    } catch (RuntimeException | StackOverflowError | AssertionError fault) {
      return new Outcome(share.module(), null, ExceptionUtils.getStackTrace(fault));
    }
  }
}
