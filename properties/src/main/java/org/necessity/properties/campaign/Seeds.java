package org.necessity.properties.campaign;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;
import org.necessity.corpus.Problem;
import org.necessity.properties.search.Explorers;
import org.necessity.runtime.syntax.Client;

/** The seeds of one module, which it keeps few by dropping those that add least coverage. */
public final class Seeds {
  /** A module with more seeds than this is pruned. */
  static final int MOST = 2_000;

  /** What pruning leaves at most, so that it is rarely needed. */
  static final int AFTER_PRUNING = 1_000;

  private final Subject subject;
  private final SavedClients saved;
  private final AtomicInteger count = new AtomicInteger();

  /** How many of a module's seeds were kept, removed, and left alone as they do not compile. */
  public record Pruned(int kept, int removed, int stale) {}

  Seeds(Subject subject, SavedClients saved) {
    this.subject = subject;
    this.saved = saved;
  }

  /** Removes each seed that adds no coverage. Findings and stale seeds stay. */
  public static Pruned minimize(Subject subject, Corpus corpus, Consumer<Problem> warnings) {
    return new Seeds(subject, new SavedClients(subject, corpus, warnings))
        .prune(Integer.MAX_VALUE, () -> false);
  }

  List<Entry> read(BooleanSupplier stop) {
    List<Entry> entries = saved.seeds(stop);
    count.set(entries.size());
    return entries;
  }

  /** Saves seeds until told to stop, and prunes whenever there are too many. */
  void save(Iterator<String> clients, BooleanSupplier stop) {
    while (!stop.getAsBoolean()) {
      if (count.get() >= MOST) {
        prune(AFTER_PRUNING, stop);
      } else if (!clients.hasNext()) {
        return;
      } else if (saved.saveSeed(clients.next())) {
        count.incrementAndGet();
      }
    }
  }

  /** Reads the folder afresh, since other campaigns may be writing to it. */
  private Pruned prune(int limit, BooleanSupplier stop) {
    Ranking<Entry> ranking = new Ranking<>(Explorers.start(subject, 0));
    int removed = 0;
    int stale = 0;
    for (Entry entry : saved.seeds(stop)) {
      if (stop.getAsBoolean()) {
        break;
      } else if (!saved.owns(entry)) {
        continue;
      }
      Optional<Client> client = saved.client(entry);
      if (client.isEmpty()) {
        stale++;
      } else if (!ranking.offer(entry, client.get()) && saved.remove(entry)) {
        removed++;
      }
    }
    List<Entry> useful = ranking.bestFirst();
    if (stop.getAsBoolean()) {
      return new Pruned(useful.size(), removed, stale);
    }
    int kept = Math.min(limit, useful.size());
    for (Entry least : useful.subList(kept, useful.size())) {
      removed += saved.remove(least) ? 1 : 0;
    }
    count.set(kept);
    return new Pruned(kept, removed, stale);
  }
}
