package org.necessity.bytecode.java.load;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;

/** What instrumented code calls. */
public final class Hooks {
  private static final int FUEL_PER_MILLISECOND = 100;
  private static final PrintStream SILENT =
      new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);

  private Hooks() {}

  public static void hit(int site, Guard guard) {
    Probes probes = guard.probes;
    if (probes != null) {
      probes.hit(site);
    }
  }

  public static void hitAndWrite(int site, Guard guard) {
    guard.written = true;
    hit(site, guard);
  }

  public static void write(Guard guard) {
    guard.written = true;
  }

  public static void compareInts(int left, int right, int site, boolean offer, Guard guard) {
    compareLongs(left, right, site, offer, guard);
  }

  public static int compareLongs(long left, long right, int site, boolean offer, Guard guard) {
    Probes probes = guard.probes;
    if (probes != null) {
      if (offer) {
        probes.compareOperands(site, left, right);
      } else {
        probes.compare(site, left, right);
      }
    }
    return Long.compare(left, right);
  }

  public static int compareDoubles(
      double left, double right, int unordered, int site, Guard guard) {
    compareLongs((long) left, (long) right, site, false, guard);
    return left < right ? -1 : left > right ? 1 : left == right ? 0 : unordered;
  }

  /** Strings are as far apart as what follows their common prefix. News makes them arguments. */
  public static void compareTexts(
      @Nullable Object left, @Nullable Object right, int site, Guard guard) {
    Probes probes = guard.probes;
    if (probes != null && left instanceof String one && right instanceof String other) {
      int common = 0;
      int shorter = Math.min(one.length(), other.length());
      while (common < shorter && one.charAt(common) == other.charAt(common)) {
        common++;
      }
      int known = probes.features();
      probes.compare(site, Math.max(one.length(), other.length()) - common, 0);
      if (probes.features() != known) {
        guard.words.accept(one);
        guard.words.accept(other);
      }
    }
  }

  public static void wroteInt(int value, int field, Guard guard) {
    wroteLong(value, field, guard);
  }

  public static void wroteLong(long value, int field, Guard guard) {
    Probes probes = guard.probes;
    if (probes != null) {
      probes.wrote(field, value);
    }
  }

  public static void burn(Guard guard) {
    if (--guard.fuel < 0) {
      throw guard.trap(Outcome.FUEL);
    }
  }

  public static void allocate(int elements, Guard guard) {
    allocateGrid(1, elements, guard);
  }

  public static void allocateGrid(int rows, int columns, Guard guard) {
    guard.room -= Math.max(0L, rows) * Math.max(1L, columns);
    if (guard.room < 0) {
      throw guard.trap(Outcome.MEMORY);
    }
  }

  @SuppressWarnings("DoNotCallSuggester") // It stands in for a method that never returns.
  public static void exit(int status, Guard guard) {
    throw guard.trap(Outcome.EXIT);
  }

  public static void exitRuntime(Runtime runtime, int status, Guard guard) {
    exit(status, guard);
  }

  /** Sleep costs fuel instead of time. */
  public static void sleep(long millis, Guard guard) {
    if (millis < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    }
    guard.fuel -= Math.min(millis, Integer.MAX_VALUE) * FUEL_PER_MILLISECOND;
    burn(guard);
  }

  public static void sleepUnits(TimeUnit unit, long duration, Guard guard) {
    sleep(Math.max(0, unit.toMillis(duration)), guard);
  }

  public static PrintStream output(Guard guard) {
    return SILENT;
  }

  public static InputStream input(Guard guard) {
    return InputStream.nullInputStream();
  }

  /** The subject may be about to interrupt the thread that tests it. */
  public static void interrupting(Guard guard) {
    guard.visit.expectInterrupt();
  }

  public static void born(Guard guard) {
    guard.births++;
  }

  public static void initialising(Guard guard) {
    guard.initialising();
  }

  public static void initialised(String className, Guard guard) {
    guard.initialised(className);
  }

  /** The body of an attacker's method. */
  public static @Nullable Object callback(
      Object self, int method, @Nullable Object[] args, Guard guard) {
    return guard.callback(self, method, args);
  }
}
