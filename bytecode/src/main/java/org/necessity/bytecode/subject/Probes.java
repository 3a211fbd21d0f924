package org.necessity.bytecode.subject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What instrumented code tells the search, and whether any of it is new.
 *
 * <p>Branches and comparisons each number their sites from 0, densely. Novelty is decided at the
 * probe, so a run ends with nothing to scan or clear.
 */
public final class Probes {
  private static final int STATE_BITS = 18;
  private static final int RECENT = 64;

  /** A field's values are told apart up to this many bits, and larger ones by magnitude. */
  private static final int EXACT_BITS = 7;

  /** Likewise for the distance between the sides of a comparison. */
  private static final int EXACT_DISTANCES = 4096;

  /** Combinations of counters are endless in some subjects. */
  private static final int MOST_JOINT_STATES = 2048;

  private static final int MOST_COUNTED = 8;

  /** By branch: its count in this run above {@code base}, and the count that would be news. */
  private long[] counts = new long[64];

  private long[] thresholds = new long[64];

  /** By comparison, for left below, at and above right: the greatest closeness, or 0. */
  private long[] closest = new long[192];

  private final long[] states = new long[(1 << STATE_BITS) / Long.SIZE];
  private final long[] recent = new long[RECENT];
  private final List<Feature> news = new ArrayList<>();
  private final Counters counters = new Counters();
  private int jointStates;
  private int recentAt;
  private long base;
  private int features;
  private @Nullable Feature sought;
  private @Nullable Listener listener;

  /** Hears every comparison, for solving. */
  @FunctionalInterface
  public interface Listener {
    void compared(int site, long left, long right);
  }

  /** A branch was taken. News is its first time, and each doubling of its count in one run. */
  public void hit(int site) {
    if (site >= thresholds.length || thresholds[site] != Long.MAX_VALUE) {
      count(site);
    }
  }

  private void count(int site) {
    if (site >= counts.length) {
      counts = Arrays.copyOf(counts, site * 2);
      thresholds = Arrays.copyOf(thresholds, site * 2);
    }
    long count = Math.max(counts[site], base) + 1;
    counts[site] = count;
    if (count - base > thresholds[site]) {
      counted(site, count - base);
    }
  }

  private void counted(int site, long count) {
    thresholds[site] = count >= MOST_COUNTED ? Long.MAX_VALUE : count * 2 - 1;
    found(new Feature(Feature.Sort.BRANCH, site, site, count, count == 1));
  }

  /** Two integers were compared. News is a new outcome, or the sides being closer than ever. */
  public void compare(int site, long left, long right) {
    int slot = site * 3 + (left < right ? 0 : left == right ? 1 : 2);
    if (slot >= closest.length) {
      closest = Arrays.copyOf(closest, site * 6 + 3);
    }
    long distance = Math.max(left, right) - Math.min(left, right);
    if (Long.MAX_VALUE - (distance & Long.MAX_VALUE) >= closest[slot]
        && closest[slot] != Long.MAX_VALUE) {
      approached(slot, distance);
    }
    if (listener != null) {
      listener.compared(site, left, right);
    }
  }

  /** Closeness is kept as the greatest long, less the least distance that is no longer news. */
  private void approached(int slot, long distance) {
    long rounded =
        distance < 0
            ? 1L << 62
            : distance < EXACT_DISTANCES ? distance : Long.highestOneBit(distance);
    long level = Long.MAX_VALUE - Math.max(0, rounded - 1);
    if (level > closest[slot]) {
      boolean first = closest[slot] == 0;
      closest[slot] = level;
      found(new Feature(Feature.Sort.CLOSENESS, slot, slot, level, first));
    }
  }

  /** Like {@link #compare}, in the subject's own code: its operands are worth passing in. */
  public void compareOperands(int site, long left, long right) {
    compare(site, left, right);
    offer(left);
    offer(right);
  }

  /** An integer field got a new value. */
  public void wrote(int field, long value) {
    offer(value);
    state(field * 1024L + 512 + level(value));
    long together = counters.wrote(field, value);
    if (together != 0 && jointStates < MOST_JOINT_STATES && state(together, -1 - field)) {
      jointStates++;
    }
  }

  /** A small value itself, and for any other its sign and length. It is often a coin toss which. */
  private static long level(long value) {
    long sign = value >> 63;
    int length = Long.SIZE - Long.numberOfLeadingZeros(value ^ sign);
    int large = (EXACT_BITS - length) >> 31;
    return (value & ~large) | ((((1 << EXACT_BITS) + length) ^ sign) & large);
  }

  /**
   * Part of the state has this abstract form; any hash of few values will do. Hashes that differ
   * only in their last ten bits are one family.
   */
  public void state(long hash) {
    state(hash, hash >> 10);
  }

  private boolean state(long hash, long family) {
    int index = (int) ((hash * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - STATE_BITS));
    boolean isNew = (states[index >>> 6] & (1L << index)) == 0;
    if (isNew) {
      states[index >>> 6] |= 1L << index;
      found(new Feature(Feature.Sort.STATE, family, index, 1, false));
    }
    return isNew && sought == null;
  }

  private void found(Feature feature) {
    if (sought == null || sought.sort() != feature.sort() || sought.index() != feature.index()) {
      news.add(feature);
      features++;
    }
  }

  /** Whether a run reaches a feature that was found before. */
  public boolean reaches(Feature feature, Runnable run) {
    boolean state = feature.sort() == Feature.Sort.STATE;
    int at = state ? feature.index() >>> 6 : feature.index();
    long bit = 1L << feature.index();
    long known = table(feature)[at];
    long forgotten = state ? known & ~bit : feature.level() - 1;
    table(feature)[at] = forgotten;
    sought = feature;
    run.run();
    sought = null;
    long now = table(feature)[at];
    table(feature)[at] = state ? now | known : known;
    return state ? (now & bit) != 0 : now != forgotten;
  }

  private long[] table(Feature feature) {
    return switch (feature.sort()) {
      case BRANCH -> thresholds;
      case CLOSENESS -> closest;
      case STATE -> states;
    };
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
    news.clear();
    counters.clear();
  }

  /** The number of things ever found new. */
  public int features() {
    return features;
  }

  /** Those of this run, in order. */
  public List<Feature> news() {
    return news;
  }

  /** Whether a comparison ever came out with this sign of {@code left - right}. */
  public boolean sawSign(int site, int sign) {
    int slot = site * 3 + 1 + sign;
    return slot < closest.length && closest[slot] != 0;
  }

  /** Whether a feature is the closeness of a comparison whose sides were never equal. */
  public boolean isOpen(Feature feature) {
    return feature.sort() == Feature.Sort.CLOSENESS && !sawSign(feature.index() / 3, 0);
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
