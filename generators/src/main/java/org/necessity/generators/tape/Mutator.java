package org.necessity.generators.tape;

import org.necessity.bytecode.subject.Kind;

/** Edits tapes. An edit that needs to know the state only marks a move for the dealer. */
final class Mutator {
  private final Dice dice;
  private final Tape tape;
  private final int[] receivers;

  Mutator(Repertoire repertoire, Dice dice) {
    this.dice = dice;
    receivers = repertoire.receivers;
    tape = repertoire.blankTape();
  }

  /** A variant of {@code parent}, good until the next call. */
  Tape mutate(Tape parent, Tape donor) {
    tape.size = 0;
    tape.append(parent, 0, parent.size);
    for (int edits = 1 + dice.small(6); edits > 0 && tape.size > 0; edits--) {
      int move = dice.late(tape.size);
      switch (dice.below(12)) {
        case 0, 1, 2, 3 -> tape.cells[move * tape.stride + Move.FLAGS] |= Move.REDRAW;
        case 4, 5, 6 -> insertFresh(move);
        case 7 -> tape.remove(move, Math.min(tape.size, move + 1 + dice.small(8)));
        case 8 -> repeat(dice.oneIn(2) ? tape.size : move + 1);
        case 9 -> transplant(tape.copy(), move);
        case 10 -> transplant(donor, dice.oneIn(2) ? tape.size : move);
        default -> splice(donor, move + 1);
      }
    }
    return tape;
  }

  /** The new moves go at the depth of the one that they precede, so also into a callback. */
  private void insertFresh(int move) {
    long flags = Move.playedAt(0, Move.depth(tape.cells[move * tape.stride + Move.FLAGS]));
    for (int count = 1 + dice.small(4); count > 0; count--) {
      int at = tape.open(move, 1);
      tape.cells[at + Move.WHAT] = Move.FRESH;
      tape.cells[at + Move.FLAGS] = flags;
    }
  }

  /** Plays the few moves before {@code end} again, perhaps many times. */
  private void repeat(int end) {
    int length = 1 + dice.small(Math.min(end, 8));
    int times = 1 + dice.below(1 << dice.small(makesObjects(end - length, end) ? 3 : 8));
    if (tape.size + length * times > Tape.LIMIT) {
      return;
    }
    int at = tape.open(end, length * times);
    int span = length * tape.stride;
    for (int i = 0; i < times; i++) {
      System.arraycopy(tape.cells, at - span, tape.cells, at + i * span, span);
    }
  }

  private boolean makesObjects(int from, int to) {
    for (int move = from; move < to; move++) {
      int what = (int) tape.cells[move * tape.stride + Move.WHAT];
      if (what < 0 ? what == Move.MAKE : receivers[what] == Kind.NONE) {
        return true;
      }
    }
    return false;
  }

  /** Copies a few moves of the donor in before a move, to that move's depth. */
  private void transplant(Tape donor, int move) {
    if (donor.size == 0) {
      return;
    }
    int depth = move < tape.size ? Move.depth(tape.cells[move * tape.stride + Move.FLAGS]) : 0;
    int from = dice.late(donor.size);
    int count = 1 + dice.small(donor.size - from);
    int at = tape.open(move, count);
    System.arraycopy(donor.cells, from * tape.stride, tape.cells, at, count * tape.stride);
    int lift = depth - Move.depth(tape.cells[at + Move.FLAGS]);
    for (int i = 0; i < count; i++) {
      int cell = at + i * tape.stride + Move.FLAGS;
      int lifted = Math.max(0, Math.min(Player.DEEPEST, Move.depth(tape.cells[cell]) + lift));
      tape.cells[cell] = Move.playedAt(tape.cells[cell], lifted);
    }
  }

  private void splice(Tape donor, int kept) {
    if (dice.oneIn(2)) {
      tape.size = kept;
    }
    tape.append(donor, dice.below(donor.size), donor.size);
  }
}
