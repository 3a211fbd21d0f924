package org.necessity.properties.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Contents;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.CorpusException;
import org.necessity.corpus.Entry;
import org.necessity.corpus.Problem;
import org.necessity.corpus.Shelf;
import org.necessity.properties.search.Finding;
import org.necessity.runtime.Loo;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * A module's part of a corpus, as clients that compile against today's module. Trouble with a file
 * is a warning, since it must never cost a search its result. Safe for several threads.
 */
final class SavedClients {
  /** Renaming a method makes most seeds stale at once. */
  private static final int STALE_SEEDS_NAMED = 5;

  private final Referee referee;
  private final Shelf shelf;
  private final Consumer<Problem> warnings;
  private final Set<Problem> warned = ConcurrentHashMap.newKeySet();
  private final Set<Path> staleSeeds = new HashSet<>();
  private final Set<String> seedFailures = ConcurrentHashMap.newKeySet();

  /** A saved finding that compiles. */
  record Attack(Entry entry, Client client) {}

  SavedClients(Subject subject, Corpus corpus, Consumer<Problem> warnings) {
    this.referee = subject.referee();
    this.shelf = corpus.shelf(referee.module());
    this.warnings = warnings;
  }

  /** Why an entry no longer compiles against a module; empty if it does. */
  static Optional<String> staleness(Referee referee, Entry entry) {
    try {
      compile(referee, entry.source());
      return Optional.empty();
    } catch (BadInputException stale) {
      return Optional.of(reason(stale));
    }
  }

  private static Client compile(Referee referee, Source source) {
    Client client = Loo.parseClient(source);
    List<Diagnostic> errors = referee.check(client);
    if (!errors.isEmpty()) {
      throw new BadInputException(errors);
    }
    return client;
  }

  private static String reason(BadInputException stale) {
    Diagnostic first = stale.diagnostics().get(0);
    return (first.at().line() > 0 ? "line " + first.at().line() + ": " : "") + first.message();
  }

  /** The findings that compile, smallest first. */
  List<Attack> findings() {
    List<Attack> attacks = new ArrayList<>();
    for (Entry entry : entries(shelf.findings())) {
      client(entry).ifPresent(client -> attacks.add(new Attack(entry, client)));
    }
    attacks.sort(Comparator.comparingInt(attack -> attack.client().size()));
    return attacks;
  }

  /**
   * The seeds, longest first, as a long run often makes its beginnings redundant. They stay text,
   * which takes a tenth of the memory of a tree.
   */
  List<Entry> seeds(BooleanSupplier stop) {
    List<Entry> seeds = new ArrayList<>(entries(shelf.seeds(stop)));
    seeds.sort(Comparator.comparingInt(entry -> -entry.text().length()));
    return seeds;
  }

  /** A client that comes from another process, unless it does not compile here. */
  Optional<Client> client(String text) {
    try {
      return Optional.of(compile(referee, new Source("<client>", text)));
    } catch (BadInputException refused) {
      return Optional.empty();
    }
  }

  /** An entry's client, unless it is stale. */
  Optional<Client> client(Entry entry) {
    try {
      return Optional.of(compile(referee, entry.source()));
    } catch (BadInputException stale) {
      if (shelf.owns(entry)) {
        warnStale(entry, reason(stale));
      }
      return Optional.empty();
    }
  }

  private synchronized void warnStale(Entry entry, String reason) {
    Path file = entry.file();
    boolean isFinding = entry.label().isFinding();
    if (!isFinding && !staleSeeds.add(file)) {
      return;
    }
    if (isFinding || staleSeeds.size() <= STALE_SEEDS_NAMED) {
      warn(new Problem(file, "stale, and kept: " + reason));
    } else {
      Path folder = Objects.requireNonNull(file.getParent());
      warn(new Problem(folder, "more seeds are stale; `loo corpus list` names them all"));
    }
  }

  /** Saves a finding, and gives its entry unless that failed. */
  Optional<Entry> saveFinding(Finding finding, boolean unshrunk) {
    try {
      return Optional.of(
          shelf.saveFinding(finding.spec().name(), finding.text(), unshrunk).entry());
    } catch (CorpusException unsaved) {
      warn(unsaved.problem());
      return Optional.empty();
    }
  }

  /** Saves a seed, and says whether that made a file. A full disk is reported once. */
  boolean saveSeed(String client) {
    try {
      return shelf.saveSeed(client).isNew();
    } catch (CorpusException unsaved) {
      if (seedFailures.add(unsaved.problem().reason())) {
        warn(unsaved.problem());
      }
      return false;
    }
  }

  /** Removes the unshrunk findings of a spec, once the shrunk one is safely on disk. */
  void dropUnshrunk(Spec spec, List<Entry> findings) {
    for (Entry entry : findings) {
      if (entry.label().unshrunk() && spec.name().equals(entry.label().spec())) {
        remove(entry);
      }
    }
  }

  boolean owns(Entry entry) {
    return shelf.owns(entry);
  }

  boolean remove(Entry entry) {
    try {
      return shelf.remove(entry);
    } catch (CorpusException kept) {
      warn(kept.problem());
      return false;
    }
  }

  void sweep() {
    shelf.sweep();
  }

  private List<Entry> entries(Contents contents) {
    contents.problems().forEach(this::warn);
    return contents.entries();
  }

  private void warn(Problem problem) {
    if (warned.add(problem)) {
      warnings.accept(problem);
    }
  }
}
