package org.necessity.bytecode.loo.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.LongList;
import org.necessity.bytecode.subject.Ref;

/**
 * A Loo map, in the order in which its keys were first written.
 *
 * <p>An entry is never taken out: one with the default value counts as absent. So its index stays
 * good for the journal. A key is a pair of a code and an object: an integer or a boolean is its own
 * code and has no object, and an object's code comes from its id. A value is in {@code ints} or, if
 * it is an object or a nested map, in {@code objects}.
 */
public final class Table {
  private static final int SCAN_LIMIT = 8;
  private static final long[] NO_INTS = {};
  private static final Object[] NO_OBJECTS = {};
  private static final int[] NO_INDEX = {};

  /** What a missing nested map reads as. It is never written. */
  private static final Table EMPTY = of(new Ref(Run.PLAIN));

  private final Ref owner;

  /** For a nested map, the {@link Changes} bits of the keys that lead to it. */
  private final long path;

  private long[] codes = NO_INTS;
  private @Nullable Object[] keys = NO_OBJECTS;
  private long[] ints = NO_INTS;
  private @Nullable Object[] objects = NO_OBJECTS;

  /** Open addressing, from a code's hash to its entry plus one; only past the scan limit. */
  private int[] index = NO_INDEX;

  private int size;

  /** The sum of the values, in 128 bits. */
  private long sumLow;

  private long sumHigh;

  private Table(Ref owner, long path) {
    this.owner = owner;
    this.path = path;
  }

  /** An empty map that is part of an object. */
  public static Table of(Ref owner) {
    return new Table(owner, 0);
  }

  public static long code(@Nullable Ref key) {
    return key == null ? -1 : key.id();
  }

  /** The entry of a key, or -1. */
  public int find(long code, @Nullable Ref key) {
    if (size > SCAN_LIMIT) {
      return index[bucket(code, key)] - 1;
    }
    int entry = size - 1;
    while (entry >= 0 && (codes[entry] != code || keys[entry] != key)) {
      entry--;
    }
    return entry;
  }

  /**
   * Like {@link #find}, for an integer that the module's code looks up. The search sees a
   * comparison with the nearest of the newest keys, and so can solve for a key that is there.
   */
  public int seek(long key, Run run, int site) {
    int found = find(key, null);
    long nearest = key;
    long least = Long.MAX_VALUE;
    for (int entry = Math.max(0, size - SCAN_LIMIT); found < 0 && entry < size; entry++) {
      long distance = Math.abs(codes[entry] - key) & Long.MAX_VALUE;
      if (distance <= least) {
        least = distance;
        nearest = codes[entry];
      }
    }
    if (size > 0) {
      run.probes.compareOperands(site, key, nearest);
    }
    return found;
  }

  private int bucket(long code, @Nullable Object key) {
    int mask = index.length - 1;
    int bucket = (int) ((code * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (index[bucket] != 0
        && (codes[index[bucket] - 1] != code || keys[index[bucket] - 1] != key)) {
      bucket = (bucket + 1) & mask;
    }
    return bucket;
  }

  /** The entry of a key, made if it is missing. */
  public int enter(long code, @Nullable Ref key) {
    int entry = find(code, key);
    if (entry >= 0) {
      return entry;
    } else if (size == codes.length) {
      grow();
    }
    codes[size] = code;
    keys[size] = key;
    if (size >= SCAN_LIMIT) {
      index[bucket(code, key)] = size + 1;
    }
    return size++;
  }

  private void grow() {
    int capacity = Math.max(4, size * 2);
    codes = Arrays.copyOf(codes, capacity);
    keys = Arrays.copyOf(keys, capacity);
    ints = Arrays.copyOf(ints, capacity);
    objects = Arrays.copyOf(objects, capacity);
    if (capacity > SCAN_LIMIT) {
      index = new int[capacity * 2];
      for (int entry = 0; entry < size; entry++) {
        index[bucket(codes[entry], keys[entry])] = entry + 1;
      }
    }
  }

  public long intAt(int entry) {
    return entry < 0 ? 0 : ints[entry];
  }

  public @Nullable Ref refAt(int entry) {
    return entry < 0 ? null : (Ref) objects[entry];
  }

  /** A nested map, to read. */
  public Table tableAt(int entry) {
    return entry >= 0 && objects[entry] instanceof Table nested ? nested : EMPTY;
  }

  /** A nested map, to write. An empty one is the default, so making it is no write. */
  public Table open(int entry) {
    if (objects[entry] instanceof Table nested) {
      return nested;
    }
    Table made = new Table(owner, changeBits(entry));
    objects[entry] = made;
    return made;
  }

  private long changeBits(int entry) {
    return owner.changeBit() | path | (keys[entry] instanceof Ref key ? key.changeBit() : 0);
  }

  public void putInt(int entry, Run run, int probe, long value) {
    if (ints[entry] != value) {
      run.world.touch(changeBits(entry));
      run.journal.add(this, entry, replace(entry, value));
      run.probes.wrote(probe, value);
    }
  }

  public void putRef(int entry, Run run, int probe, @Nullable Ref value) {
    if (objects[entry] != value) {
      run.world.touch(changeBits(entry));
      run.journal.add(this, ~entry, refAt(entry));
      objects[entry] = value;
      run.noteState(probe, value == null ? 0 : Math.min(size, SCAN_LIMIT));
    }
  }

  /** The journal's cell for an entry is its index or, if it holds an object, the complement. */
  void exchange(int cell, long[] otherInts, @Nullable Ref[] otherRefs, int at) {
    if (cell >= 0) {
      otherInts[at] = replace(cell, otherInts[at]);
    } else {
      Ref old = refAt(~cell);
      objects[~cell] = otherRefs[at];
      otherRefs[at] = old;
    }
  }

  private long replace(int entry, long value) {
    long old = ints[entry];
    ints[entry] = value;
    long without = sumLow - old;
    sumHigh -= (old >> 63) + (Long.compareUnsigned(sumLow, old) < 0 ? 1 : 0);
    sumLow = without + value;
    sumHigh += (value >> 63) + (Long.compareUnsigned(sumLow, without) < 0 ? 1 : 0);
    return old;
  }

  public long sum(Exact exact) {
    return exact.ofWide(sumHigh, sumLow);
  }

  /** Adds the integer keys of the entries that are not the default. */
  public void addKeys(Exact exact, LongList out) {
    for (int entry = 0; entry < size; entry++) {
      if (isSet(entry)) {
        out.add(exact.of(codes[entry]));
      }
    }
  }

  private boolean isSet(int entry) {
    if (objects[entry] instanceof Table nested) {
      for (int inner = 0; inner < nested.size; inner++) {
        if (nested.isSet(inner)) {
          return true;
        }
      }
      return false;
    }
    return ints[entry] != 0 || objects[entry] != null;
  }

  /**
   * Whether a value is a key or the value of an entry that is not the default, at any depth.
   *
   * @param sorts from {@code level} on, the JVM's letter for the type of each key and of the values
   */
  public boolean holds(@Nullable Object held, String sorts, int level) {
    for (int entry = 0; entry < size; entry++) {
      if (isSet(entry)
          && (is(held, sorts.charAt(level), codes[entry], keys[entry])
              || (objects[entry] instanceof Table nested
                  ? nested.holds(held, sorts, level + 1)
                  : is(held, sorts.charAt(level + 1), ints[entry], objects[entry])))) {
        return true;
      }
    }
    return false;
  }

  private static boolean is(@Nullable Object held, char sort, long bits, @Nullable Object object) {
    return switch (sort) {
      case 'J' -> Held.isInt(held, bits);
      case 'Z' -> Held.isBool(held, bits != 0);
      default -> held == object;
    };
  }
}
