package org.necessity.properties.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Feature;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.solve.Solver;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Interest;
import org.necessity.generators.tape.Tape;
import org.necessity.generators.tape.Watcher;
import org.necessity.properties.monitor.Monitors;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/** The search loop: play a tape, keep it if it reached something new, and build on what is kept. */
final class GuidedExplorer implements Explorer {
  /** How many steps pass between two looks at the clock. */
  private static final int POLL = 256;

  /** The most tapes that wait to be solved, or to be taken as discoveries. */
  private static final int BACKLOG = 4096;

  /** The solver gets one step in this many: more while new leads are waiting. */
  private static final int EAGER_SHARE = 2;

  private static final int IDLE_SHARE = 5;

  /** How many steps without news make a plateau. */
  private static final long PATIENCE = 200_000;

  /** How many moves longer than its lead a cousin may be. */
  private static final int DRIFT = 8;

  private final Subject subject;
  private final Dice dice;
  private final Deck deck;
  private final Monitors monitors;
  private final Frontier frontier;
  private final Solver solver;
  private final Suspicions suspicions;
  private final SecondOpinion secondOpinion;
  private final Deque<Lead> unsolved = new ArrayDeque<>();
  private final Deque<Tape> unshared = new ArrayDeque<>();
  private final boolean hasIntegers;
  private BooleanSupplier stop = () -> false;
  private long limit;
  private long nextPoll;
  private long nextSolve;
  private long lastNews;
  private boolean stopped;

  private record Found(Tape tape, String text) implements Discovery {}

  GuidedExplorer(Subject subject, long seed) {
    this.subject = subject;
    LooModule module = subject.referee().module();
    dice = new Dice(seed);
    deck = new Deck(subject, dice, Interest.of(module));
    monitors = new Monitors(subject, deck, dice);
    deck.watchWith(monitors);
    frontier = new Frontier(dice);
    suspicions = new Suspicions(subject.referee(), deck, monitors);
    secondOpinion = new SecondOpinion(subject, monitors, seed);
    solver = new Solver(deck, subject.catalog().constants(), dice, this::playExactly);
    Catalog catalog = subject.catalog();
    hasIntegers =
        Stream.concat(
                catalog.operations().stream().flatMap(operation -> operation.params().stream()),
                catalog.callbacks().stream().map(Operation::result))
            .anyMatch(
                kind -> kind != Kind.NONE && catalog.kinds().get(kind).sort() == Kind.Sort.INTEGER);
  }

  @Override
  public void watch(Set<String> specs) {
    suspicions.watch(specs);
  }

  @Override
  public Optional<Suspect> explore(long steps, BooleanSupplier stopper) {
    stop = stopper;
    limit = steps() + Math.min(steps, Long.MAX_VALUE / 2);
    stopped = false;
    deck.allow(limit);
    Optional<Suspect> judged = Optional.empty();
    while (judged.isEmpty() && goesOn()) {
      if (secondOpinion.isDue(steps())) {
        judged = secondOpinion.ask(steps(), suspicions.watched(), this::explored);
      } else if (hasIntegers && steps() >= nextSolve && !frontier.isEmpty()) {
        solve();
      } else {
        fuzz();
      }
    }
    deck.allow(Long.MAX_VALUE);
    return judged.or(suspicions::take);
  }

  /** One of the runs so far, as a program. */
  private Client explored() {
    return deck.write(
        frontier.isEmpty() ? deck.played().copy() : frontier.any().tape, Watcher.BLIND);
  }

  long steps() {
    return deck.tally().steps();
  }

  private boolean goesOn() {
    // Runs count as well, since one may end before its first step.
    if (--nextPoll <= steps()) {
      nextPoll = steps() + POLL;
      stopped = stop.getAsBoolean();
      suspicions.wake();
    }
    return !stopped && steps() < limit && !suspicions.pending();
  }

  private void fuzz() {
    // Each scale of length gets as many steps as any other. When short runs dry up, longer ones
    // join.
    boolean patient = steps() - lastNews > PATIENCE;
    int scales = patient ? 7 : 4;
    if (frontier.isEmpty() || dice.oneIn(6)) {
      deck.improvise(8 + dice.below(24 << dice.small(scales)));
    } else {
      Lead lead = frontier.choose();
      trimIfDue(lead);
      long before = steps();
      int fresh = 1 + dice.below(8 << (patient ? 1 : 0) << dice.small(scales));
      Tape parent = dice.oneIn(2) ? lead.tape : lead.cousin;
      if (dice.oneIn(4)) {
        deck.play(parent, fresh);
      } else if (lead.trimmed && dice.oneIn(3)) {
        drift(lead);
      } else {
        deck.playVariant(parent, frontier.any().tape, fresh);
      }
      lead.spent += steps() - before + 1;
    }
    review(true);
  }

  /**
   * Takes a step among the runs that reach a lead's feature. The first of them is often a freak,
   * such as an account paying itself, and several edits away from any attack.
   */
  private void drift(Lead lead) {
    Tape donor = frontier.any().tape;
    if (deck.probes().reaches(lead.feature, () -> deck.playVariant(lead.cousin, donor, 1))) {
      Tape cousin = deck.played().essence(deck.played().size());
      lead.cousin = cousin.size() <= lead.tape.size() + DRIFT ? cousin : lead.tape;
    }
  }

  /** Trims a lead once that costs no more than it has been given already. */
  private void trimIfDue(Lead lead) {
    if (2 * lead.spent > (long) lead.tape.size() * lead.tape.size()) {
      trim(lead);
    }
  }

  private void trim(Lead lead) {
    if (!lead.trimmed) {
      lead.trimmed = true;
      lead.tape =
          deck.trim(
              lead.tape, tape -> deck.probes().reaches(lead.feature, () -> playExactly(tape)));
      lead.cousin = lead.tape;
    }
  }

  private void solve() {
    long before = steps();
    boolean eager = !unsolved.isEmpty();
    if (eager) {
      Lead lead = unsolved.removeLast();
      if (lead.feature.major()) {
        trim(lead);
      }
      solver.solve(lead.tape);
      solver.wander(lead.tape);
    } else {
      Lead lead = dice.oneIn(4) ? frontier.choose() : frontier.best(deck.probes()::isOpen);
      trimIfDue(lead);
      if (dice.oneIn(2)) {
        solver.wander(lead.tape);
      } else {
        deck.playVariant(lead.tape, frontier.any().tape, 1);
        review(true);
        solver.solve(deck.played());
      }
      lead.spent += (steps() - before) / IDLE_SHARE;
    }
    nextSolve = steps() + (steps() - before + POLL) * ((eager ? EAGER_SHARE : IDLE_SHARE) - 1);
  }

  /** Plays a tape with no fresh moves, unless the search must stop. */
  private boolean playExactly(Tape tape) {
    if (!goesOn()) {
      return false;
    }
    deck.play(tape, 0);
    review(true);
    return true;
  }

  /** Keeps what the last run found, and says whether any of it was new. */
  private boolean review(boolean own) {
    suspicions.review();
    if (deck.novelties().isEmpty()) {
      return false;
    }
    lastNews = steps();
    List<Lead> admitted = frontier.admit(deck.novelties(), deck.played());
    for (Lead lead : admitted) {
      boolean newOutcome = lead.feature.major() && lead.feature.sort() == Feature.Sort.CLOSENESS;
      if (hasIntegers && (newOutcome || deck.probes().isOpen(lead.feature))) {
        unsolved.removeIf(
            older -> older.feature.family() == lead.feature.family() && !older.feature.major());
        enqueue(unsolved, lead);
        nextSolve = Math.min(nextSolve, steps() + POLL);
      }
    }
    if (own) {
      enqueue(unshared, admitted.get(admitted.size() - 1).tape);
    }
    return true;
  }

  private static <T> void enqueue(Deque<T> queue, T item) {
    if (queue.size() == BACKLOG) {
      queue.removeFirst();
    }
    queue.addLast(item);
  }

  @Override
  public List<Discovery> takeDiscoveries() {
    List<Discovery> taken = new ArrayList<>();
    for (Tape tape : unshared) {
      taken.add(new Found(tape, Printer.print(deck.write(tape, Watcher.BLIND))));
    }
    unshared.clear();
    return taken;
  }

  @Override
  public boolean absorb(Discovery discovery) {
    if (!(discovery instanceof Found found)) {
      return absorb(Loo.parseClient(new Source("<discovery>", discovery.text())));
    }
    deck.play(found.tape(), 0);
    return review(false);
  }

  @Override
  public boolean absorb(Client client) {
    deck.follow(client);
    return review(false);
  }

  @Override
  public Effort effort() {
    Map<String, Effort.SpecEffort> specs = new LinkedHashMap<>();
    List<Spec> declared = subject.referee().module().specs();
    for (int i = 0; i < declared.size(); i++) {
      specs.put(
          declared.get(i).name(),
          new Effort.SpecEffort(
              monitors.fromHeld(i) + secondOpinion.fromHeld(i), monitors.effects(i)));
    }
    Map<String, Effort.OperationEffort> operations = new LinkedHashMap<>();
    List<Operation> catalog = subject.catalog().operations();
    for (int i = 0; i < catalog.size(); i++) {
      Map<Outcome, Long> outcomes = new EnumMap<>(Outcome.class);
      for (Outcome outcome : Outcome.values()) {
        if (deck.tally().count(i, outcome) > 0) {
          outcomes.put(outcome, deck.tally().count(i, outcome));
        }
      }
      operations.merge(
          catalog.get(i).label(),
          new Effort.OperationEffort(outcomes),
          Effort.OperationEffort::plus);
    }
    return new Effort(
        steps(), deck.probes().features(), deck.probes().reached(), specs, operations);
  }
}
