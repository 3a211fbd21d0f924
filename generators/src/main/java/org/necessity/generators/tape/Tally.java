package org.necessity.generators.tape;

import org.necessity.bytecode.subject.Outcome;

/** How the operations of a search have ended, and which are too costly to try for now. */
@SuppressWarnings("EnumOrdinal") // The counts never leave the process.
public final class Tally {
  private static final int OUTCOMES = Outcome.values().length;
  private static final long SHORT_REST = 1000;
  private static final int MOST_DOUBLINGS = 16;

  private final long[] counts;
  private final long[] restsUntil;
  long steps;

  Tally(int operations) {
    counts = new long[operations * OUTCOMES];
    restsUntil = new long[operations];
  }

  /** The operations run and the external objects made. */
  public long steps() {
    return steps;
  }

  public long count(int operation, Outcome outcome) {
    return counts[operation * OUTCOMES + outcome.ordinal()];
  }

  void record(int operation, Outcome outcome) {
    counts[operation * OUTCOMES + outcome.ordinal()]++;
  }

  static boolean costly(Outcome outcome) {
    return outcome == Outcome.FUEL || outcome == Outcome.MEMORY || outcome == Outcome.EXIT;
  }

  /** Rests an operation after a costly end: briefly if it mostly works, or else ever longer. */
  void rest(int operation, Outcome outcome) {
    long failures = count(operation, outcome);
    boolean mostlyWorks = outcome == Outcome.FUEL && count(operation, Outcome.DONE) > failures;
    long doublings = mostlyWorks ? 0 : failures * (outcome == Outcome.MEMORY ? 8 : 1);
    restsUntil[operation] = steps + (SHORT_REST << Math.min(MOST_DOUBLINGS, doublings));
  }

  boolean resting(int operation) {
    return restsUntil[operation] > steps;
  }
}
