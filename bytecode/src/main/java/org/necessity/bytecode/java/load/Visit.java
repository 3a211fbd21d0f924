package org.necessity.bytecode.java.load;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A thread's stay in the subject's code, which is the only time at which the watchdog may disturb
 * it. An interrupt that came any later would end the search as if its user had asked for that.
 *
 * <p>Each side writes its own flag and then reads the other's, so either the watchdog sees that the
 * thread has left, or the thread sees the watchdog and waits for it to finish.
 */
final class Visit {
  private volatile @Nullable Thread inside;
  private volatile boolean approached;
  private long progress;
  private boolean interrupted;

  @Nullable Thread thread() {
    return inside;
  }

  /** A number that grows with each entry and each other sign of life. */
  long progress() {
    return progress;
  }

  void advance() {
    progress++;
  }

  void enter(Thread thread) {
    progress++;
    inside = thread;
  }

  /** The subject's own interrupt is no more meant for our caller than the watchdog's is. */
  void expectInterrupt() {
    interrupted = true;
  }

  /**
   * Ends the stay, and takes whatever was sent to the thread during it.
   *
   * @throws ThreadDeath if the thread was stopped; call this again then
   */
  @SuppressWarnings("ThreadPriorityCheck") // The yield is not for scheduling.
  void leave() {
    inside = null;
    if (approached) {
      synchronized (this) {
        // A stop that is still pending is thrown on the return from any native method.
        Thread.yield();
        approached = false;
      }
    }
    if (interrupted) {
      Thread.interrupted();
      interrupted = false;
    }
  }

  /** Acts on the thread, unless it has left or made progress since that was read. */
  synchronized void disturb(long progressSeen, Consumer<Thread> action) {
    approached = true;
    Thread thread = inside;
    if (thread != null && progress == progressSeen) {
      interrupted = true;
      action.accept(thread);
    }
  }
}
