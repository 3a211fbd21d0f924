package org.necessity.bytecode.java.load;

import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Ends the steps that fuel can't: those that wait or loop inside the JDK.
 *
 * <p>It goes by a thread's state and processor time, never by the clock alone, so that a busy
 * machine or a debugger does not make a step look hung.
 */
final class Watchdog {
  private static final long PERIOD_MILLIS = 50;
  private static final int WAITS_BEFORE_INTERRUPT = 4;
  private static final int WAITS_BEFORE_STOP = 20;
  private static final long NANOS_BEFORE_STOP = TimeUnit.SECONDS.toNanos(1);
  private static final Map<Guard, Watchdog> WATCHED = new WeakHashMap<>();

  private long progress = -1;
  private int waits;
  private long busySince;

  static {
    var unused =
        Executors.newSingleThreadScheduledExecutor(Watchdog::daemon)
            .scheduleWithFixedDelay(Watchdog::patrol, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  private Watchdog() {}

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "necessity-watchdog");
    thread.setDaemon(true);
    return thread;
  }

  static synchronized void watch(Guard guard) {
    WATCHED.put(guard, new Watchdog());
  }

  private static synchronized void patrol() {
    WATCHED.forEach((guard, watchdog) -> watchdog.inspect(guard));
  }

  @SuppressWarnings("deprecation") // Thread.threadId needs Java 19.
  private void inspect(Guard guard) {
    Thread thread = guard.visit.thread();
    if (thread == null || guard.visit.progress() != progress) {
      progress = guard.visit.progress();
      waits = 0;
      busySince = -1;
      return;
    }
    Thread.State state = thread.getState();
    waits = state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING ? waits + 1 : 0;
    long busy = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    busySince = busySince < 0 ? busy : busySince;
    boolean hopeless = waits >= WAITS_BEFORE_STOP || busy - busySince > NANOS_BEFORE_STOP;
    if (hopeless || waits >= WAITS_BEFORE_INTERRUPT) {
      guard.visit.disturb(
          progress,
          hung -> {
            guard.timeOut();
            hung.interrupt();
            if (hopeless) {
              progress = -1;
              stop(hung);
            }
          });
    }
  }

  private static void stop(Thread thread) {
    try {
      Thread.class.getMethod("stop").invoke(thread);
    } catch (ReflectiveOperationException e) {
      // From Java 20 no thread can be stopped; the step ends when the JDK returns.
    }
  }
}
