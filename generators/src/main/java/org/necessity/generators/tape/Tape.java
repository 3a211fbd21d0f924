package org.necessity.generators.tape;

import java.util.Arrays;

/** A list of moves, laid end to end in one array as {@link Move} describes. */
public final class Tape {
  /** The most moves in a run. */
  public static final int LIMIT = 8192;

  final int stride;
  long[] cells;
  int size;

  Tape(int stride, int capacity) {
    this.stride = stride;
    cells = new long[stride * capacity];
  }

  public int size() {
    return size;
  }

  /** A cell, by its index in the whole tape. */
  public long get(int cell) {
    return cells[cell];
  }

  public void set(int cell, long value) {
    cells[cell] = value;
  }

  /** The index of the move that a cell is part of. */
  public int moveOf(int cell) {
    return cell / stride;
  }

  public Tape copy() {
    Tape copy = new Tape(stride, size);
    copy.append(this, 0, size);
    return copy;
  }

  /** A copy in which the last moves are played twice. */
  public Tape encore(int moves) {
    Tape longer = copy();
    longer.append(this, Math.max(0, size - moves), size);
    return longer;
  }

  /** The first {@code count} moves, without those that did nothing. */
  public Tape essence(int count) {
    Tape kept = new Tape(stride, essentials(count));
    for (int move = 0; move < count; move++) {
      if (!isInert(move)) {
        kept.append(this, move, move + 1);
      }
    }
    return kept;
  }

  /** The size of that essence. */
  public int essentials(int count) {
    int kept = 0;
    for (int move = 0; move < count; move++) {
      kept += isInert(move) ? 0 : 1;
    }
    return kept;
  }

  /** Whether a move did nothing when it was played. */
  public boolean isInert(int move) {
    return (cells[move * stride + Move.FLAGS] & Move.INERT) != 0;
  }

  void append(Tape source, int from, int to) {
    int at = open(size, to - from);
    System.arraycopy(source.cells, from * stride, cells, at, (to - from) * stride);
  }

  /** Makes room for moves, whose cells may hold anything, and gives the first cell's index. */
  int open(int move, int count) {
    int end = (size + count) * stride;
    if (end > cells.length) {
      cells = Arrays.copyOf(cells, end * 2);
    }
    int at = move * stride;
    if (move < size) {
      System.arraycopy(cells, at, cells, at + count * stride, (size - move) * stride);
    }
    size += count;
    return at;
  }

  void remove(int from, int to) {
    System.arraycopy(cells, to * stride, cells, from * stride, (size - to) * stride);
    size -= to - from;
  }
}
