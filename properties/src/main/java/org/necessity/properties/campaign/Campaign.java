package org.necessity.properties.campaign;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;
import org.necessity.corpus.Corpus;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.ModuleResult;

/**
 * A long search of many modules, which resumes from a corpus and saves to it as it goes.
 *
 * <p>Saved findings replay first, whatever the budget. The budget is for all modules together, and
 * the campaign ends early once no spec stands.
 */
public final class Campaign {
  private static final long TICK_MILLIS = 100;
  private static final long LEAST_STEPS = 10_000;

  /** How far past the end of the time the last seeds may still be saved. */
  private static final Duration SAVING_OVERTIME = Duration.ofSeconds(5);

  /** How long the last seeds may take to save, once interrupted. */
  private static final Duration LAST_SAVE = Duration.ofMillis(400);

  /**
   * How long an interrupted campaign waits for its workers, since shrinking cannot be cut short.
   */
  private static final Duration GRACE = Duration.ofMillis(600);

  private final Check.Settings settings;
  private final CampaignListener listener;
  private final List<ModuleSearch> searches;
  private final Schedule schedule;
  private final Deadline deadline;
  private final Deadline overtime;
  private final Queue<ModuleSearch> toReplay;
  private final Queue<ModuleSearch> toFinish;
  private final Phaser phases;
  private final Map<ModuleSearch, Throwable> faults = new ConcurrentHashMap<>();
  private volatile @Nullable Deadline interruption;

  private Campaign(
      List<Target> targets, Check.Settings settings, Corpus corpus, CampaignListener listener) {
    this.settings = settings;
    this.listener = listener;
    searches =
        targets.stream()
            .map(target -> new ModuleSearch(target, settings.seed(), corpus, listener))
            .toList();
    schedule = new Schedule(searches, settings.budget());
    Duration time = settings.budget().time();
    deadline = Deadline.after(time);
    overtime = Deadline.after(time == null ? null : time.plus(SAVING_OVERTIME));
    toReplay = new ConcurrentLinkedQueue<>(searches);
    toFinish = new ConcurrentLinkedQueue<>(searches);
    phases = new Phaser(settings.workers());
  }

  /**
   * Runs a campaign to its end.
   *
   * @param interrupt asked several times a second. Once it says so, or the calling thread is
   *     interrupted, the results follow within a second. A finding that is being shrunk is then
   *     given as it was found, and its worker ends in the background.
   */
  public static CampaignResult run(
      List<Target> targets,
      Check.Settings settings,
      Corpus corpus,
      CampaignListener listener,
      BooleanSupplier interrupt) {
    return new Campaign(targets, settings, corpus, listener).supervise(interrupt);
  }

  private CampaignResult supervise(BooleanSupplier interrupt) {
    ExecutorService workers =
        Executors.newFixedThreadPool(
            settings.workers(),
            BasicThreadFactory.builder().namingPattern("campaign-%d").daemon(true).build());
    for (int i = 0; i < settings.workers(); i++) {
      workers.execute(this::work);
    }
    workers.shutdown();
    boolean threadInterrupted = false;
    try {
      while (!workers.isTerminated() && !interruptedFor(GRACE)) {
        if (threadInterrupted || interrupt.getAsBoolean()) {
          interrupt();
        }
        try {
          if (!workers.awaitTermination(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
            listener.progress(progress());
          }
        } catch (InterruptedException e) {
          threadInterrupted = true;
        }
      }
      return new CampaignResult(progress(), interrupted(), faults());
    } finally {
      // No worker may search on, even if the listener threw.
      interrupt();
      if (threadInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void work() {
    try {
      share(toReplay, search -> search.replaySaved(this::interrupted));
      phases.arriveAndAwaitAdvance();
      while (!over()) {
        Optional<Schedule.Turn> turn = schedule.next();
        if (turn.isEmpty()) {
          break;
        }
        guard(turn.get().search(), () -> take(turn.get()));
      }
      // A worker that is still in its turn has discoveries to hand in.
      phases.arriveAndAwaitAdvance();
      share(toFinish, this::finish);
    } finally {
      phases.arriveAndDeregister();
    }
  }

  /** However short the time, a verdict rests on some steps. */
  private void finish(ModuleSearch search) {
    boolean passedOver =
        search.ledger().standingCount() > 0 && search.ledger().result().effort().steps() == 0;
    if (passedOver && deadline.getAsBoolean() && !interrupted() && !faults.containsKey(search)) {
      search.advance(Math.min(LEAST_STEPS, settings.budget().steps()), null, this::interrupted);
    }
    search.saveSeeds(() -> interruptedFor(LAST_SAVE) || overtime.getAsBoolean());
  }

  private void take(Schedule.Turn turn) {
    Deadline timer = Deadline.after(null);
    long steps = turn.search().advance(turn.steps(), turn.time(), this::over);
    schedule.settle(turn, steps, timer.elapsed());
  }

  private void share(Queue<ModuleSearch> queue, Consumer<ModuleSearch> chore) {
    Stream.generate(queue::poll)
        .takeWhile(Objects::nonNull)
        .forEach(search -> guard(search, () -> chore.accept(search)));
  }

  /** A fault in the search of one module must not cost the others their night. */
  private void guard(ModuleSearch search, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error fault) {
      search.release();
      schedule.withdraw(search);
      faults.putIfAbsent(search, fault);
    }
  }

  private Progress progress() {
    List<ModuleResult> modules = searches.stream().map(search -> search.ledger().result()).toList();
    return new Progress(modules, deadline.elapsed(), settings.budget());
  }

  private List<CampaignResult.Fault> faults() {
    List<CampaignResult.Fault> inOrder = new ArrayList<>();
    for (ModuleSearch search : searches) {
      Throwable cause = faults.get(search);
      if (cause != null) {
        inOrder.add(new CampaignResult.Fault(search.subject(), cause));
      }
    }
    return inOrder;
  }

  private void interrupt() {
    if (!interrupted()) {
      interruption = Deadline.after(null);
    }
  }

  private boolean interrupted() {
    return interruption != null;
  }

  private boolean interruptedFor(Duration time) {
    Deadline since = interruption;
    return since != null && since.elapsed().compareTo(time) >= 0;
  }

  private boolean over() {
    return interrupted() || deadline.getAsBoolean();
  }
}
