package org.necessity.generators.tape;

import org.necessity.bytecode.subject.Kind;

/** Edits tapes. An edit that needs to know the state only marks a move for the dealer. */
final class Mutator {
  /** A twin gets an id from here on, which few runs reach. */
  private static final int TWIN_IDS = 128;

  private final Dice dice;
  private final Tape tape;
  private final Repertoire repertoire;
  private final boolean hides;

  Mutator(Repertoire repertoire, Dice dice, boolean hides) {
    this.hides = hides;
    this.repertoire = repertoire;
    this.dice = dice;

    tape = repertoire.blankTape();
  }

  /** A variant of {@code parent}, good until the next call. */
  Tape mutate(Tape parent, Tape donor) {
    tape.size = 0;
    tape.append(parent, 0, parent.size);
    for (int edits = 1 + dice.small(6); edits > 0 && tape.size > 0; edits--) {
      int move = dice.late(tape.size);
      switch (dice.below(14)) {
        case 0, 1, 2, 3 -> tape.cells[move * tape.stride + Move.FLAGS] |= Move.REDRAW;
        case 4, 5, 6 -> insertFresh(move);
        case 7 -> tape.remove(move, Math.min(tape.size, move + 1 + dice.small(8)));
        case 8 -> repeat(dice.oneIn(2) ? tape.size : move + 1);
        case 9 -> transplant(tape.copy(), move);
        case 10 -> transplant(donor, dice.oneIn(2) ? tape.size : move);
        case 11 -> reenter(move);
        case 12 -> twin(dice.below(tape.size));
        default -> splice(donor, move + 1);
      }
    }
    if (hides && dice.oneIn(3)) {
      letGoEarly();
    }
    return tape;
  }

  /** Lets go of all objects, or of about half, at their last use. */
  private void letGoEarly() {
    long chosen = dice.oneIn(4) ? -1 : dice.bits();
    for (int at = (tape.size - 1) * tape.stride; at >= 0; at -= tape.stride) {
      for (int operands = repertoire.references(tape.cells[at + Move.WHAT]);
          operands != 0;
          operands &= operands - 1) {
        int operand = Integer.numberOfTrailingZeros(operands);
        long id = tape.cells[at + Move.RECEIVER + operand];
        if (id > 0 && (chosen & (1L << id)) != 0) {
          tape.cells[at + Move.FLAGS] |= Move.lastUse(operand);
          chosen &= ~(1L << id);
        }
      }
    }
  }

  /** Makes an object twice, and has the twin take over some of its later uses. */
  private void twin(int latest) {
    int move = latest;
    while (move >= 0 && Move.countMade(tape.cells[move * tape.stride + Move.MADE]) == 0) {
      move--;
    }
    if (move < 0) {
      return;
    }
    int at = tape.open(move, 1);
    System.arraycopy(tape.cells, at + tape.stride, tape.cells, at, tape.stride);
    int first = Move.firstMade(tape.cells[at + Move.MADE]);
    int count = Move.countMade(tape.cells[at + Move.MADE]);
    int unused = TWIN_IDS + dice.below(TWIN_IDS);
    tape.cells[at + Move.MADE] = Move.made(unused, count);
    tape.cells[at + Move.FLAGS] =
        (tape.cells[at + Move.FLAGS] & ~Move.LAST_USES) | (dice.oneIn(2) ? Move.REDRAW : 0);
    for (int later = at + 2 * tape.stride; later < tape.size * tape.stride; later += tape.stride) {
      for (int operands = repertoire.references(tape.cells[later + Move.WHAT]);
          operands != 0;
          operands &= operands - 1) {
        int cell = later + Move.RECEIVER + Integer.numberOfTrailingZeros(operands);
        if (tape.cells[cell] >= first && tape.cells[cell] < first + count && dice.oneIn(2)) {
          tape.cells[cell] += unused - first;
        }
      }
    }
  }

  /** Makes the last call up to here that has a callback from inside a callback of its own. */
  private void reenter(int latest) {
    int move = Math.min(latest, tape.size - 2);
    while (move >= 0 && depthOf(move + 1) <= depthOf(move)) {
      move--;
    }
    if (move < 0 || depthOf(move) >= Player.DEEPEST - 1) {
      return;
    }
    int outer = depthOf(move);
    int at = tape.open(move, 1);
    System.arraycopy(tape.cells, at + tape.stride, tape.cells, at, tape.stride);
    for (int inner = move + 1;
        inner < tape.size && (inner == move + 1 || depthOf(inner) > outer);
        inner++) {
      setDepth(inner, depthOf(inner) + 1);
    }
  }

  private int depthOf(int move) {
    return Move.depth(tape.cells[move * tape.stride + Move.FLAGS]);
  }

  private void setDepth(int move, int depth) {
    int cell = move * tape.stride + Move.FLAGS;
    tape.cells[cell] =
        Move.playedAt(tape.cells[cell], Math.max(0, Math.min(Player.DEEPEST, depth)));
  }

  /** The new moves go at the depth of the one that they precede, so also into a callback. */
  private void insertFresh(int move) {
    long flags = Move.playedAt(0, depthOf(move));
    for (int count = 1 + dice.small(4); count > 0; count--) {
      int at = tape.open(move, 1);
      tape.cells[at + Move.WHAT] = Move.FRESH;
      tape.cells[at + Move.MADE] = 0;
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
      if (what < 0 ? what == Move.MAKE : repertoire.receivers[what] == Kind.NONE) {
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
    int depth = move < tape.size ? depthOf(move) : 0;
    int from = dice.late(donor.size);
    int count = 1 + dice.small(donor.size - from);
    int at = tape.open(move, count);
    System.arraycopy(donor.cells, from * tape.stride, tape.cells, at, count * tape.stride);
    int lift = depth - depthOf(move);
    for (int i = move; i < move + count; i++) {
      setDepth(i, depthOf(i) + lift);
    }
  }

  private void splice(Tape donor, int kept) {
    if (dice.oneIn(2)) {
      tape.size = kept;
    }
    tape.append(donor, dice.below(donor.size), donor.size);
  }
}
