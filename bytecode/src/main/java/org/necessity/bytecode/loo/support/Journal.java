package org.necessity.bytecode.loo.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Ref;

/**
 * The writes of a run, oldest first. An entry has the value that its cell does not hold now, so one
 * exchange takes the write back, and a second one makes it again.
 */
final class Journal {
  /** An {@link Instance} or a {@link Table}. */
  private Object[] owners = new Object[64];

  private int[] cells = new int[64];
  private long[] ints = new long[64];
  private @Nullable Ref[] refs = new Ref[64];
  private int size;

  /** How many of the writes the heap shows. */
  private int shown;

  int size() {
    return size;
  }

  void add(Object owner, int cell, long old) {
    int entry = append(owner, cell);
    ints[entry] = old;
  }

  void add(Object owner, int cell, @Nullable Ref old) {
    int entry = append(owner, cell);
    refs[entry] = old;
  }

  private int append(Object owner, int cell) {
    int entry = size;
    if (entry == cells.length) {
      grow();
    }
    owners[entry] = owner;
    cells[entry] = cell;
    size = entry + 1;
    shown = entry + 1;
    return entry;
  }

  private void grow() {
    owners = Arrays.copyOf(owners, size * 2);
    cells = Arrays.copyOf(cells, size * 2);
    ints = Arrays.copyOf(ints, size * 2);
    refs = Arrays.copyOf(refs, size * 2);
  }

  void travel(int mark) {
    while (shown > mark) {
      exchange(--shown);
    }
    while (shown < mark) {
      exchange(shown++);
    }
  }

  private void exchange(int entry) {
    if (owners[entry] instanceof Table table) {
      table.exchange(cells[entry], ints, refs, entry);
    } else {
      ((Instance) owners[entry]).exchange(cells[entry], ints, refs, entry);
    }
  }

  void undo(int mark) {
    travel(mark);
    size = mark;
  }

  void clear() {
    size = 0;
    shown = 0;
  }
}
