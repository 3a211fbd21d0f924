package org.necessity.properties.campaign;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;
import org.necessity.properties.search.Discovery;
import org.necessity.properties.search.Effort;
import org.necessity.properties.search.Explorer;
import org.necessity.properties.search.Explorers;
import org.necessity.runtime.syntax.Client;

/**
 * The search of one module, which any number of workers advance in turns.
 *
 * <p>A worker borrows an explorer for a turn. So a module has only as many explorers as ever ran at
 * once, and memory grows with the modules plus the workers, not with their product.
 */
final class ModuleSearch {
  /** Saving seeds waits this many times as long as it last took, and at least a second. */
  private static final int SAVING_PAUSE = 30;

  private final Subject subject;
  private final SavedClients saved;
  private final Seeds seeds;
  private final Ledger ledger;
  private final SplittableRandom random;
  private final Deadline clock = Deadline.after(null);
  private final Queue<Entry> unread = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean opened = new AtomicBoolean();
  private final BlockingDeque<Discovery> unsaved = new LinkedBlockingDeque<>(Seeds.AFTER_PRUNING);
  private final AtomicBoolean saving = new AtomicBoolean();
  private volatile Deadline nextSave = Deadline.after(Duration.ofSeconds(1));

  private final Deque<Seat> idle = new ArrayDeque<>();
  private final List<Effort> efforts = new ArrayList<>();
  private Exchange exchange = new Exchange();
  private Duration busy = Duration.ZERO;

  private record Seat(int number, Explorer explorer, Exchange.Reader news) {}

  ModuleSearch(Target target, long seed, Corpus corpus, CampaignListener listener) {
    subject = target.subject();
    saved = new SavedClients(subject, corpus, listener::warning);
    seeds = new Seeds(subject, saved);
    ledger = new Ledger(target, seed, saved, listener);
    random = new SplittableRandom(seed);
  }

  Subject subject() {
    return subject;
  }

  Ledger ledger() {
    return ledger;
  }

  void replaySaved(BooleanSupplier stop) {
    saved.sweep();
    unread.addAll(ledger.replaySaved(stop));
  }

  /**
   * Searches for one turn, and deals with what it finds.
   *
   * @param over whether the campaign has ended
   * @return the steps used up
   */
  long advance(long steps, @Nullable Duration time, BooleanSupplier over) {
    Deadline deadline = Deadline.after(time);
    BooleanSupplier turnOver = () -> deadline.getAsBoolean() || over.getAsBoolean();
    Seat seat = borrow();
    Explorer explorer = seat.explorer();
    long before = explorer.effort().steps();
    if (opened.compareAndSet(false, true)) {
      unread.addAll(seeds.read(over));
    }
    Set<String> watched = ledger.standing();
    explorer.watch(watched);
    catchUp(seat, () -> turnOver.getAsBoolean() || explorer.effort().steps() - before >= steps);
    long left = Math.max(0, steps - (explorer.effort().steps() - before));
    Optional<Explorer.Suspect> suspect =
        explorer.explore(
            left, () -> turnOver.getAsBoolean() || ledger.standingCount() < watched.size());
    explorer.takeDiscoveries().forEach(discovery -> share(seat, discovery));
    long used = explorer.effort().steps() - before;
    giveBack(seat, deadline.elapsed());
    suspect.ifPresent(found -> ledger.investigate(found.spec(), found.client()));
    if (ledger.standingCount() == 0) {
      release();
      saveSeeds(over);
    } else if (nextSave.getAsBoolean()) {
      saveSeeds(over);
    }
    // A module that allows no step must still use up its budget.
    return used == 0 ? steps : used;
  }

  /** Takes in the other explorers' news, and a part of the corpus that nobody has read yet. */
  private void catchUp(Seat seat, BooleanSupplier stop) {
    while (!stop.getAsBoolean()) {
      Consumer<Explorer> lesson = seat.news().next();
      if (lesson != null) {
        lesson.accept(seat.explorer());
        continue;
      }
      Entry entry = unread.poll();
      if (entry == null) {
        return;
      } else if (absorb(seat.explorer(), entry)) {
        seat.news().publish(other -> absorb(other, entry));
      }
    }
  }

  private boolean absorb(Explorer explorer, Entry entry) {
    Optional<Client> client = saved.client(entry);
    return client.isPresent() && explorer.absorb(client.get());
  }

  private void share(Seat seat, Discovery discovery) {
    seat.news().publish(other -> other.absorb(discovery));
    while (!unsaved.offerLast(discovery)) {
      unsaved.pollFirst();
    }
  }

  /** Saves the waiting discoveries, newest first, unless another worker is at it. */
  void saveSeeds(BooleanSupplier stop) {
    if (saving.compareAndSet(false, true)) {
      try {
        Deadline timer = Deadline.after(null);
        seeds.save(
            Stream.generate(unsaved::pollLast)
                .limit(Seeds.AFTER_PRUNING)
                .takeWhile(Objects::nonNull)
                .map(Discovery::text)
                .iterator(),
            stop);
        nextSave = Deadline.after(timer.elapsed().multipliedBy(SAVING_PAUSE).plusSeconds(1));
      } finally {
        saving.set(false);
      }
    }
  }

  private Seat borrow() {
    int number;
    long seed;
    Exchange.Reader news;
    synchronized (this) {
      if (!idle.isEmpty()) {
        return idle.pop();
      }
      number = efforts.size();
      efforts.add(Effort.NONE);
      seed = random.nextLong();
      news = exchange.join();
    }
    return new Seat(number, Explorers.start(subject, seed), news);
  }

  private synchronized void giveBack(Seat seat, Duration took) {
    efforts.set(seat.number(), seat.explorer().effort());
    busy = busy.plus(took);
    ledger.record(
        efforts.stream().reduce(Effort.NONE, Effort::plus),
        ObjectUtils.min(busy, clock.elapsed()).toMillis());
    idle.push(seat);
  }

  /** Frees the memory of a search that is over. */
  synchronized void release() {
    idle.clear();
    unread.clear();
    exchange = new Exchange();
  }
}
