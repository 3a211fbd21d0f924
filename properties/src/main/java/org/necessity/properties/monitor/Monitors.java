package org.necessity.properties.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.SpecCode;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.tape.Deck;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Watcher;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Mentions;
import org.necessity.runtime.syntax.Spec;

/** The monitors of all of a subject's specs, on one deck. */
public final class Monitors implements Watcher {
  /** Effects are counted in each of the first runs, and then in one of this many. */
  private static final int SAMPLING = 128;

  private static final int THOROUGH = 4;

  /** One run in this many is exhaustive as well. */
  private static final int EXHAUSTIVE = 32;

  private final List<Monitor> all = new ArrayList<>();
  private final Probes probes;

  /** Those that look at a state on arrival, and those that wait for its next statement. */
  private Monitor[] early = new Monitor[0];

  private Monitor[] late = new Monitor[0];
  private @Nullable Spec suspected;
  private boolean repeated;
  private boolean insists;
  private long runs;

  /** Makes monitors that watch nothing yet. */
  public Monitors(Subject subject, Deck deck, Dice dice) {
    probes = deck.probes();
    LooModule module = subject.referee().module();
    for (int i = 0; i < module.specs().size(); i++) {
      Spec spec = module.specs().get(i);
      SpecCode code = deck.machine().spec(i);
      List<Choice> plan = subject.integerPlan(i);
      boolean seesCalls = Mentions.any(module, spec, Expr.Calls.class);
      boolean looksBack =
          deck.machine().reversible()
              && !Monitor.isInvariant(spec.claim())
              && plan.stream().anyMatch(choice -> Monitor.reads(choice, Choice.When.LATER));
      all.add(
          looksBack
              ? new LookBackMonitor(spec, code, plan, deck, dice, seesCalls)
              : new ForwardMonitor(spec, code, plan, deck.world(), dice, seesCalls));
    }
  }

  /** Watches only these specs, from the next run on. */
  public void watch(Set<String> specs) {
    List<Monitor> chosen =
        all.stream().filter(monitor -> specs.contains(monitor.spec.name())).toList();
    early = chosen.stream().filter(monitor -> !monitor.seesCalls).toArray(Monitor[]::new);
    late = chosen.stream().filter(monitor -> monitor.seesCalls).toArray(Monitor[]::new);
  }

  /** The spec that the last run seems to break. */
  public @Nullable Spec suspected() {
    return suspected;
  }

  /** The states so far in which {@code from} held, for a spec by its index in the module. */
  public long fromHeld(int spec) {
    return all.get(spec).fromHeld;
  }

  /** The sampled states so far in which {@code to} followed. */
  public long effects(int spec) {
    return all.get(spec).effects;
  }

  /** Has every run from now on looked at with care, or only a sample of them. */
  public void insist(boolean everyRun) {
    insists = everyRun;
  }

  @Override
  public void begin() {
    suspected = null;
    runs++;
    reset(early);
    reset(late);
  }

  private void reset(Monitor[] monitors) {
    for (Monitor monitor : monitors) {
      monitor.countsEffects = runs < SAMPLING || runs % SAMPLING == 0;
      monitor.thorough = insists || runs % THOROUGH == 0;
      monitor.exhaustive = insists || runs % EXHAUSTIVE == 0;
      monitor.reset();
    }
  }

  @Override
  public boolean arrived(int cause, boolean changed) {
    // A state that repeats says nothing new, except once, as its own successor.
    boolean firstRepeat = !changed && !repeated;
    repeated = !changed;
    if (!changed && !firstRepeat) {
      return false;
    }
    for (int i = 0; i < early.length; i++) {
      Monitor monitor = early[i];
      if (changed || monitor.next) {
        if (changed && monitor.armed() && !monitor.countsEffects) {
          // What a client can still change while an obligation is open is the way to a violation.
          probes.state(((long) monitor.spec.name().hashCode() << 32) + cause * 1024L);
        }
        if (suspects(monitor)) {
          return true;
        }
        monitor.commit();
      }
    }
    return false;
  }

  @Override
  public boolean seesCalls() {
    return late.length > 0;
  }

  @Override
  public boolean seesEnd() {
    return insists || runs % THOROUGH == 0;
  }

  @Override
  public boolean leaving() {
    for (Monitor monitor : late) {
      if (suspects(monitor)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void left() {
    for (int i = 0; i < late.length && suspected == null; i++) {
      late[i].commit();
    }
  }

  private boolean suspects(Monitor monitor) {
    if (monitor.look()) {
      suspected = monitor.spec;
      return true;
    }
    return false;
  }
}
