package org.necessity.bytecode.subject;

/**
 * The small fields that a run moves in steps of one, taken together. A walk through a grid makes
 * progress in pairs of coordinates, while neither alone takes a new value.
 */
final class Counters {
  private static final int FIELDS = 64;
  private static final int GREATEST = 64;

  /** By field, modulo their number here: its last value, and its share of the hash. */
  private final long[] values = new long[FIELDS];

  private final long[] shares = new long[FIELDS];
  private long written;
  private long hash;

  void clear() {
    written = 0;
    hash = 0;
  }

  /** Notes a write, and gives a hash of all counters; 0 unless it steps one of at least two. */
  long wrote(int field, long value) {
    int slot = field & (FIELDS - 1);
    boolean known = (written & (1L << slot)) != 0;
    boolean stepped =
        Math.abs(value - (known ? values[slot] : 0)) == 1 && Math.abs(value) <= GREATEST;
    long share = stepped ? Long.rotateLeft(value * 0xD1342543DE82EF95L, slot) : 0;
    hash += share - (known ? shares[slot] : 0);
    written |= 1L << slot;
    values[slot] = value;
    shares[slot] = share;
    return stepped && hash != share ? hash : 0;
  }
}
