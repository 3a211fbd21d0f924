package org.necessity.generators.tape;

/**
 * Does the last move of a tape again, one object further on. That is the step which grows a list, a
 * tree or a chain of proxies, where the very same call again would be refused.
 */
final class Sequels {
  /** Added to an id to name the twin of its object. No short run makes so many. */
  private static final int TWIN = 1024;

  private final Repertoire repertoire;
  private final Dice dice;

  Sequels(Repertoire repertoire, Dice dice) {
    this.repertoire = repertoire;
    this.dice = dice;
  }

  /** A longer tape, in which the last move is repeated on what it made or on an operand's twin. */
  Tape of(Tape start) {
    Tape tape = start.encore(1);
    int last = (tape.size - 1) * tape.stride;
    int operands = tape.size == 0 ? 0 : repertoire.references(tape.cells[last + Move.WHAT]);
    if (operands == 0) {
      return tape;
    }
    tape.cells[last - tape.stride + Move.FLAGS] &= ~(Move.LAST_USES | Move.DISCARD);
    int chosen = any(operands);
    long made = tape.cells[last + Move.MADE];
    long id = tape.cells[last + Move.RECEIVER + chosen];
    if (Move.countMade(made) > 0 && !dice.oneIn(4)) {
      tape.cells[last + Move.RECEIVER + chosen] =
          (long) Move.firstMade(made) + dice.below(Move.countMade(made));
    } else if (makeTwin(tape, id)) {
      int repeated = last + tape.stride;
      // The object that the twin replaces may move up, as the head of a list becomes its tail.
      tape.cells[repeated + Move.RECEIVER + any(operands)] = id;
      tape.cells[repeated + Move.RECEIVER + chosen] = id + TWIN;
    }
    return tape;
  }

  /** The index of one of the set bits. */
  private int any(int bits) {
    int left = bits;
    for (int skipped = dice.below(Integer.bitCount(bits)); skipped > 0; skipped--) {
      left &= left - 1;
    }
    return Integer.numberOfTrailingZeros(left);
  }

  /** Copies the move that made an object to just before the last; false if no move made it. */
  private static boolean makeTwin(Tape tape, long id) {
    for (int maker = (tape.size - 2) * tape.stride; maker >= 0; maker -= tape.stride) {
      int first = Move.firstMade(tape.cells[maker + Move.MADE]);
      int count = Move.countMade(tape.cells[maker + Move.MADE]);
      if (id >= first && id < first + count) {
        int at = tape.open(tape.size - 1, 1);
        int depth = Move.depth(tape.cells[at + tape.stride + Move.FLAGS]);
        System.arraycopy(tape.cells, maker, tape.cells, at, tape.stride);
        tape.cells[at + Move.FLAGS] = Move.playedAt(0, depth);
        tape.cells[at + Move.MADE] = Move.made(first + TWIN, count);
        return true;
      }
    }
    return false;
  }
}
