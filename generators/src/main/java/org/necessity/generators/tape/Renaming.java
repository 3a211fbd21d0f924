package org.necessity.generators.tape;

import java.util.Arrays;

/**
 * Keeps the moves of an edited tape pointing at the objects that they meant. An edit that makes
 * more objects, or fewer, shifts the id of every younger one.
 */
final class Renaming {
  /** Ids from this one on go unrenamed. */
  private static final int IDS = 1 << 12;

  private final Repertoire repertoire;

  /** By the id on the tape, what to add to get the id in this run. */
  private final int[] shifts = new int[IDS];

  private int shifted;

  Renaming(Repertoire repertoire) {
    this.repertoire = repertoire;
  }

  void clear() {
    Arrays.fill(shifts, 0, shifted, 0);
    shifted = 0;
  }

  /** Renames the operands of a move that is about to be played with this many objects there. */
  void apply(long[] cells, int at, int objects) {
    if (shifted > 0) {
      int operands = repertoire.references(cells[at + Move.WHAT]);
      for (; operands != 0; operands &= operands - 1) {
        rename(cells, at + Move.RECEIVER + Integer.numberOfTrailingZeros(operands));
      }
      rename(cells, at + Move.ACTOR);
    }
    int first = Move.firstMade(cells[at + Move.MADE]);
    if (first != objects || first < shifted) {
      int end = Math.min(IDS, first + Move.countMade(cells[at + Move.MADE]));
      for (int id = first; id < end; id++) {
        shifts[id] = objects - first;
        shifted = Math.max(shifted, id + 1);
      }
    }
  }

  void rename(long[] cells, int cell) {
    if (cells[cell] > 0 && cells[cell] < shifted) {
      cells[cell] += shifts[(int) cells[cell]];
    }
  }
}
