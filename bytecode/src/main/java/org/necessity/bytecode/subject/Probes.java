package org.necessity.bytecode.subject;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What instrumented code tells the search, and whether any of it is new.
 *
 * <p>Branches and comparisons each number their sites from 0, densely. Novelty is decided at the
 * probe, so a run ends with nothing to scan or clear.
 */
public final class Probes {
  private static final int STATE_BITS = 1 << 16;
  private static final int RECENT = 64;
  private static final int EXACT_LIMIT = 128;

  private long[] counts = new long[64];
  private int[] thresholds = new int[64];
  private long[] distances = new long[128];
  private final long[] states = new long[STATE_BITS / Long.SIZE];
  private final long[] recent = new long[RECENT];
  private int recentAt;
  private long base;
  private int features;
  private int majorFeatures;
  private @Nullable Listener listener;

  /** Hears every comparison, for solving. */
  @FunctionalInterface
  public interface Listener {
    void compared(int site, long left, long right);
  }

  /** A branch was taken. News is its first time, and each doubling of its count in one run. */
  public void hit(int site) {
    if (site >= counts.length) {
      counts = Arrays.copyOf(counts, site * 2);
      thresholds = Arrays.copyOf(thresholds, site * 2);
    }
    long count = Math.max(counts[site], base) + 1;
    counts[site] = count;
    if (count - base > thresholds[site]) {
      majorFeatures += thresholds[site] == 0 ? 1 : 0;
      thresholds[site] = thresholds[site] >= 31 ? Integer.MAX_VALUE : thresholds[site] * 2 + 1;
      features++;
    }
  }

  /** Two integers were compared. News is each new sign and magnitude of their difference. */
  public void compare(int site, long left, long right) {
    int slot = site * 2 + (left < right ? 1 : 0);
    if (slot >= distances.length) {
      distances = Arrays.copyOf(distances, site * 4);
    }
    long distance = left < right ? right - left : left - right;
    long bit = 1L << Math.min(63, Long.SIZE - Long.numberOfLeadingZeros(distance));
    long seen = distances[slot];
    if ((seen & bit) == 0) {
      distances[slot] = seen | bit;
      features++;
      majorFeatures += distance == 0 || seen == 0 ? 1 : 0;
    }
    if (listener != null) {
      listener.compared(site, left, right);
    }
  }

  /** Like {@link #compare}, in the subject's own code: its operands are worth passing in. */
  public void compareOperands(int site, long left, long right) {
    compare(site, left, right);
    offer(left);
    offer(right);
  }

  /** An integer field got a new value. Small values are told apart, large ones by magnitude. */
  public void wrote(int field, long value) {
    offer(value);
    long magnitude = Math.abs(value);
    long level =
        magnitude >= 0 && magnitude <= EXACT_LIMIT
            ? value
            : Long.signum(value) * (256L - Long.numberOfLeadingZeros(magnitude));
    state(field * 1024L + level);
  }

  /** Part of the state has this abstract form; any hash of few values will do. */
  public void state(long hash) {
    int index = (int) ((hash * 0x9E3779B97F4A7C15L) >>> 48);
    long word = states[index >>> 6];
    if ((word & (1L << index)) == 0) {
      states[index >>> 6] = word | (1L << index);
      features++;
    }
  }

  /** Notes an integer that a client might do well to pass. */
  public void offer(long value) {
    recent[recentAt++ & (RECENT - 1)] = value;
  }

  /** The integer offered {@code age} offers ago, counted from 0. */
  public long recent(int age) {
    return recent[(recentAt - 1 - age) & (RECENT - 1)];
  }

  public void startRun() {
    base += 1L << 32;
  }

  /** The number of things ever found new. */
  public int features() {
    return features;
  }

  /** How many of them were a first: of a branch, or of an outcome of a comparison. */
  public int majorFeatures() {
    return majorFeatures;
  }

  /** Whether a comparison ever came out with this sign of {@code left - right}. */
  public boolean sawSign(int site, int sign) {
    long seen = distances[site * 2 + (sign < 0 ? 1 : 0)];
    return (sign == 0 ? seen & 1 : seen & ~1L) != 0;
  }

  /** The branch sites ever hit. */
  public BitSet reached() {
    BitSet reached = new BitSet();
    for (int site = 0; site < thresholds.length; site++) {
      reached.set(site, thresholds[site] != 0);
    }
    return reached;
  }

  public void listen(@Nullable Listener newListener) {
    listener = newListener;
  }
}
