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

  /** The most runs that wait to be taken as discoveries. */
  private static final int BACKLOG = 4096;

  private final Subject subject;
  private final Deck deck;
  private final Monitors monitors;
  private final Leads leads;
  private final Solving solving;
  private final Suspicions suspicions;
  private final SecondOpinion secondOpinion;
  private final Deque<Tape> unshared = new ArrayDeque<>();
  private BooleanSupplier stop = () -> false;
  private long limit;
  private long nextPoll;
  private boolean stopped;

  private record Found(Tape tape, String text) implements Discovery {}

  GuidedExplorer(Subject subject, long seed) {
    this.subject = subject;
    LooModule module = subject.referee().module();
    Dice dice = new Dice(seed);
    deck = new Deck(subject, dice, Interest.of(module));
    monitors = new Monitors(subject, deck, dice);
    deck.watchWith(monitors);
    leads = new Leads(deck, dice, this::playExactly);
    suspicions = new Suspicions(subject.referee(), deck, monitors);
    secondOpinion = new SecondOpinion(subject, monitors, seed);
    Solver solver = new Solver(deck, subject.catalog().constants(), dice, this::playExactly);
    solving = new Solving(subject.catalog(), deck, dice, leads, solver, () -> review(true));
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
      } else if (solving.isDue()) {
        solving.work();
      } else {
        leads.fuzz();
        review(true);
      }
    }
    deck.allow(Long.MAX_VALUE);
    return judged.or(suspicions::take);
  }

  /** One of the runs so far, as a program. */
  private Client explored() {
    return deck.write(leads.isEmpty() ? deck.played().copy() : leads.anyTape(), Watcher.BLIND);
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
    List<Lead> admitted = leads.admit();
    if (admitted.isEmpty()) {
      return false;
    }
    admitted.forEach(solving::consider);
    if (own) {
      if (unshared.size() == BACKLOG) {
        unshared.removeFirst();
      }
      unshared.addLast(admitted.get(admitted.size() - 1).tape);
    }
    return true;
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
