package org.necessity.bytecode.java.load;

import java.lang.invoke.MethodHandle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.runtime.source.Position;

/**
 * The border of one sandbox: all of the subject's code runs inside {@link #call} or {@link
 * #observe}, with a ration of fuel and memory.
 *
 * <p>A trap is sticky. It empties the tank, so code that catches it runs into it again, and the
 * outcome is the trap's however the call ends.
 */
public final class Guard {
  /** Method entries and loop iterations in one step. */
  private static final long FUEL = 1_000_000;

  /** Array elements allocated in one step. */
  private static final long ROOM = 1 << 24;

  /** How much more of both a static initialiser gets. */
  private static final long INITIALISER_FACTOR = 200;

  long fuel;
  long room;
  boolean written;
  int births;
  @Nullable Probes probes;
  Consumer<String> words = word -> {};

  final Visit visit = new Visit();

  private final SubjectLoader loader;
  private final StaticState statics = new StaticState(this);
  private @Nullable Probes listening;
  private Callbacks callbacks = (attacker, callback, args) -> Callbacks.INHERITED;
  private @Nullable Outcome trapped;

  private boolean observing;
  private int timeouts;
  private long granted;
  private long burnt;
  private int initialisers;
  private long fuelBeforeInitialiser;
  private @Nullable Object result;

  /** A look at the heap, which may run the subject's code. */
  @FunctionalInterface
  public interface Observation<T extends @Nullable Object> {
    T make() throws Throwable;
  }

  Guard(SubjectLoader loader) {
    this.loader = loader;
  }

  public void answerWith(Callbacks player) {
    callbacks = player;
  }

  /**
   * Sends coverage to {@code target}, and the strings that the subject compares to {@code sink}.
   */
  public void report(Probes target, Consumer<String> sink) {
    listening = target;
    words = sink;
  }

  /**
   * Runs a step, given as a handle from {@code Object[]} to {@code Object}.
   *
   * @param halvings how often to halve its fuel; its memory shrinks a little faster
   */
  public Outcome call(MethodHandle target, @Nullable Object[] args, int halvings) {
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    initialisers = 0;
    enter(thread, listening);
    fuel >>= halvings;
    granted = fuel;
    room >>= halvings * 3 / 2;
    Outcome outcome = Outcome.DONE;
    try {
      try {
        result = (Object) target.invokeExact(args);
      } catch (Throwable thrown) {
        result = thrown;
        outcome = classify(thrown);
      } finally {
        leave();
      }
    } catch (ThreadDeath late) {
      leave();
    } finally {
      thread.setContextClassLoader(context);
    }
    if (trapped != null) {
      outcome = trapped;
      trapped = null;
    }
    if (result instanceof Fault fault) {
      throw fault.cause;
    }
    return outcome;
  }

  /** What the last call returned or threw. */
  public @Nullable Object result() {
    return result;
  }

  /**
   * Runs code that is taken to be pure, unseen by the probes.
   *
   * @return {@code otherwise} if it throws
   * @throws Unobservable if it meets a trap or an attacker
   */
  public <T extends @Nullable Object> T observe(Observation<T> observation, T otherwise) {
    Thread outerThread = visit.thread();
    Probes outerProbes = probes;
    Outcome outerTrap = trapped;
    long outerFuel = fuel;
    long outerRoom = room;
    int outerBirths = births;
    boolean outerObserving = observing;
    boolean outerWritten = written;
    trapped = null;
    observing = true;
    enter(Thread.currentThread(), null);
    try {
      T seen;
      try {
        seen = observation.make();
      } catch (Throwable thrown) {
        seen = otherwise;
        if (classify(thrown).stuck()) {
          throw new Unobservable();
        }
      } finally {
        leave();
      }
      if (trapped != null) {
        throw new Unobservable();
      }
      return seen;
    } catch (ThreadDeath late) {
      leave();
      throw new Unobservable();
    } finally {
      if (outerThread != null) {
        visit.enter(outerThread);
      }
      probes = outerProbes;
      trapped = outerTrap;
      fuel = outerFuel;
      granted = outerFuel;
      room = outerRoom;
      births = outerBirths;
      observing = outerObserving;
      written = outerWritten;
    }
  }

  /** Whether the subject may have written since this was last asked. */
  public boolean takeWritten() {
    boolean was = written;
    written = false;
    return was;
  }

  /** A number that grows with each new instance of a counted class. */
  public int births() {
    return births;
  }

  /** The fuel used so far, by steps and by observations. */
  public long burnt() {
    return burnt;
  }

  /** A number that grows with each step that the watchdog had to end, or that filled the heap. */
  public int timeouts() {
    return timeouts;
  }

  /** Puts every static field, and what it leads to, back as its initialiser left it. */
  public void restoreStatics() {
    statics.restore();
  }

  private void enter(Thread thread, @Nullable Probes audience) {
    fuel = FUEL;
    granted = FUEL;
    room = ROOM;
    probes = audience;
    visit.enter(thread);
  }

  private void leave() {
    burnt += Math.max(0, granted - fuel);
    probes = null;
    visit.leave();
  }

  private Outcome classify(Throwable thrown) {
    if (trapped != null) {
      return trapped;
    } else if (thrown instanceof OutOfMemoryError) {
      timeouts++;
      return Outcome.MEMORY;
    } else if (thrown instanceof StackOverflowError || thrown instanceof Unobservable) {
      return Outcome.FUEL;
    } else if (thrown instanceof LinkageError broken) {
      throw loader.explain(broken, Position.NONE);
    }
    return Outcome.THREW;
  }

  Error trap(Outcome outcome) {
    if (trapped == null) {
      trapped = outcome;
    }
    fuel = -1;
    return new Trap();
  }

  /** Called by the watchdog, before it interrupts a step that hangs in the JDK. */
  void timeOut() {
    trapped = Outcome.FUEL;
    fuel = -1;
    timeouts++;
  }

  @Nullable Object callback(Object attacker, int callback, @Nullable Object[] args) {
    Thread thread = Thread.currentThread();
    if (thread != visit.thread()) {
      return Callbacks.INHERITED;
    } else if (observing || trapped != null) {
      throw trap(Outcome.ABANDONED);
    }
    long left = fuel;
    leave();
    if (trapped != null) {
      // The watchdog came in between, and the steps of an answer must not inherit its trap.
      visit.enter(thread);
      throw trap(Outcome.ABANDONED);
    }
    Object answer;
    try {
      answer = callbacks.answer(attacker, callback, args);
    } catch (RuntimeException ours) {
      trapped = Outcome.ABANDONED;
      fuel = -1;
      throw new Fault(ours);
    }
    enter(thread, listening);
    written = true;
    if (answer == Callbacks.ABANDON) {
      throw trap(Outcome.ABANDONED);
    } else if (answer == Callbacks.INHERITED) {
      // No step has ended, so a loop over such calls must still run dry.
      fuel = left - 1;
    }
    return answer;
  }

  void initialising() {
    if (initialisers++ == 0) {
      fuelBeforeInitialiser = fuel;
      statics.beforeInitialiser();
      fuel = FUEL * INITIALISER_FACTOR;
      room = ROOM * INITIALISER_FACTOR;
      probes = null;
    }
  }

  void initialised(String className) {
    statics.add(loader.loaded(className));
    if (--initialisers <= 0) {
      initialisers = 0;
      statics.afterInitialiser();
      fuel = fuelBeforeInitialiser;
      room = ROOM;
      probes = observing ? null : listening;
    }
  }

  private static final class Trap extends Error {
    private static final long serialVersionUID = 1;

    Trap() {
      super("stopped by Necessity", null, false, false);
    }
  }

  /** Carries an exception of our own through the subject's frames. */
  private static final class Fault extends Error {
    private static final long serialVersionUID = 1;
    final RuntimeException cause;

    Fault(RuntimeException cause) {
      super(null, null, false, false);
      this.cause = cause;
    }
  }
}
