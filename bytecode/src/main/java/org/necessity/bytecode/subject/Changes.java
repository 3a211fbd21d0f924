package org.necessity.bytecode.subject;

/**
 * One reader's record of what has changed in a {@link World}, as a mask of 64 bits.
 *
 * <p>An object has one bit for its integer and boolean fields. Another stands for its other fields,
 * for who holds it, and for entries that have it as a key. Objects share bits once there are many,
 * which only makes a reader look again for nothing.
 */
public final class Changes {
  public static final long EVERYTHING = -1;

  /** Stands for which objects there are. */
  public static final long POPULATION = 1L << 62;

  /** In every mask that is taken, so that whatever depends on everything is always stale. */
  private static final long TIME = 1L << 63;

  private static final int OBJECT_BITS = 62;

  private final World world;
  long mask;

  public Changes(World world) {
    this.world = world;
  }

  static long bit(int id) {
    return 1L << (id % OBJECT_BITS);
  }

  static long scalarBit(int id) {
    return bit(id + OBJECT_BITS / 2);
  }

  /** Starts on a run, in which at first everything counts as changed. */
  public void restart() {
    world.follow(this);
    mask = EVERYTHING;
  }

  /** The changes since the last call. */
  public long take() {
    world.publish();
    long taken = mask | TIME;
    mask = 0;
    return taken;
  }
}
