package org.necessity.cluster;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.necessity.cli.CampaignEngine;
import org.necessity.cluster.Task.Outcome;
import org.necessity.properties.campaign.CampaignResult;
import org.necessity.properties.campaign.Dossier;
import org.necessity.properties.campaign.Harvest;
import org.necessity.properties.campaign.Progress;
import org.necessity.properties.report.Words;

/** The driver's loop: brief the tasks, wait for them, and merge and save what they bring back. */
final class Rounds {
  private static final long TICK_MILLIS = 100;

  /** Most specs that fall at all fall at once, so the first round is this many times shorter. */
  private static final int FIRST_ROUND_DIVISOR = 10;

  /** The seeds that a round may bring back for a module, which bounds the cost of merging. */
  private static final int SEEDS_A_ROUND = 2_000;

  private static final int LEAST_QUOTA = 10;

  private final CampaignEngine.Job job;
  private final Duration roundTime;
  private final long start = System.nanoTime();
  private final SplittableRandom seeds;
  private final List<Dossier> dossiers;
  private final Map<Integer, CampaignResult.Fault> faults = new TreeMap<>();
  private int played;
  private long stepsUsed;

  /** Resumes from the corpus. */
  Rounds(CampaignEngine.Job job, Duration roundTime) {
    this.job = job;
    this.roundTime = roundTime;
    seeds = new SplittableRandom(job.seed());
    dossiers =
        job.targets().stream()
            .map(
                target ->
                    Dossier.open(target, job.seed(), job.corpus(), job.listener(), job.interrupt()))
            .toList();
  }

  /** Any budget buys one round, however long the cluster takes to start. */
  boolean isOver() {
    boolean spent = stepsLeft() <= 0 || (played > 0 && timeLeft().toMillis() <= 0);
    return spent || job.interrupt().getAsBoolean() || standing().stream().allMatch(n -> n == 0);
  }

  CampaignResult result() {
    return new CampaignResult(
        progress(), job.interrupt().getAsBoolean(), List.copyOf(faults.values()));
  }

  void play(JavaSparkContext spark, List<String> jars) throws InterruptedException {
    long began = System.nanoTime();
    long cpuBefore = cpuNanos();
    List<Integer> standing = standing();
    List<Task> tasks = tasks(standing, job.workers().orElse(spark.defaultParallelism()));
    Map<Integer, Briefing> briefings = new HashMap<>();
    for (int module = 0; module < dossiers.size(); module++) {
      if (standing.get(module) > 0) {
        briefings.put(module, Briefing.of(dossiers.get(module), jars));
      }
    }
    played++;
    try {
      Broadcast<Map<Integer, Briefing>> shared = spark.broadcast(briefings);
      spark.setJobDescription("round " + played);
      JavaFutureAction<List<Outcome>> round =
          spark
              .parallelize(tasks, tasks.size())
              .flatMap(task -> task.run(shared).iterator())
              .collectAsync();
      long briefed = System.nanoTime();
      log(
          "round %d: %s for %s",
          played, Words.count(tasks.size(), "task"), Words.count(sum(standing), "standing spec"));
      List<Outcome> outcomes = await(round);
      long collected = System.nanoTime();
      merge(outcomes);
      shared.destroy();
      log(
          "round %d saved: %s came back; briefing and merging took %,d ms, and %,d ms of CPU",
          played,
          Words.count(harvests(outcomes).mapToInt(harvest -> harvest.seeds().size()).sum(), "seed"),
          (briefed - began + System.nanoTime() - collected) / 1_000_000,
          (cpuNanos() - cpuBefore) / 1_000_000);
    } catch (ExecutionException | RuntimeException failure) {
      // On a signal, Spark's own shutdown ends the round under our feet.
      if (!job.interrupt().getAsBoolean()) {
        abandon(standing, failure);
      }
    }
  }

  private List<Task> tasks(List<Integer> standing, int count) {
    Duration time = played == 0 ? roundTime.dividedBy(FIRST_ROUND_DIVISOR) : roundTime;
    boolean counted = job.budget().steps() != Long.MAX_VALUE;
    long steps = counted ? (stepsLeft() - 1) / count + 1 : Long.MAX_VALUE;
    long end = System.currentTimeMillis() + timeLeft().toMillis();
    List<List<Share>> plan = Share.divide(standing, count);
    long modules = standing.stream().filter(specs -> specs > 0).count();
    int quota = (int) Math.max(LEAST_QUOTA, SEEDS_A_ROUND / Math.max(1, count / modules));
    return plan.stream()
        .map(shares -> new Task(shares, seeds.nextLong(), time, steps, quota, end))
        .toList();
  }

  private List<Outcome> await(Future<List<Outcome>> round)
      throws ExecutionException, InterruptedException {
    while (!job.interrupt().getAsBoolean()) {
      try {
        return round.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        job.listener().progress(progress());
      }
    }
    round.cancel(true);
    throw new CancellationException();
  }

  private void merge(List<Outcome> outcomes) {
    outcomes.stream()
        .collect(Collectors.groupingBy(Outcome::module, TreeMap::new, Collectors.toList()))
        .forEach(
            (module, own) -> {
              dossiers.get(module).merge(harvests(own).toList(), job.interrupt());
              own.stream()
                  .filter(outcome -> outcome.harvest() == null)
                  .findFirst()
                  .ifPresent(failed -> fault(module, new IllegalStateException(failed.fault())));
            });
    long steps = harvests(outcomes).mapToLong(harvest -> harvest.effort().steps()).sum();
    // Modules that allow no step must not keep a budget of steps open for ever.
    stepsUsed = steps == 0 && played > 1 ? job.budget().steps() : stepsUsed + steps;
  }

  private static Stream<Harvest> harvests(List<Outcome> outcomes) {
    return outcomes.stream().flatMap(outcome -> Stream.ofNullable(outcome.harvest()));
  }

  /** Spark has given up retrying. What earlier rounds found is still reported. */
  private void abandon(List<Integer> standing, Exception failure) {
    IntStream.range(0, standing.size())
        .filter(module -> standing.get(module) > 0)
        .forEach(module -> fault(module, failure));
  }

  private void fault(int module, Exception cause) {
    faults.put(module, new CampaignResult.Fault(job.targets().get(module).subject(), cause));
  }

  private List<Integer> standing() {
    return IntStream.range(0, dossiers.size())
        .mapToObj(module -> faults.containsKey(module) ? 0 : dossiers.get(module).standing().size())
        .toList();
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static int sum(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).sum();
  }

  private long stepsLeft() {
    return job.budget().steps() - stepsUsed;
  }

  private Duration timeLeft() {
    Duration time = job.budget().time();
    return time == null ? Duration.ofDays(365) : time.minus(elapsed());
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private Progress progress() {
    return new Progress(dossiers.stream().map(Dossier::result).toList(), elapsed(), job.budget());
  }

  private void log(String format, Object... values) {
    job.log().accept(String.format(Locale.ROOT, format, values));
  }
}
