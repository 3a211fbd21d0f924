package org.necessity.generators.tape;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Ref;

/**
 * The layout of a move: the cells {@link #WHAT}, {@link #ACTOR}, {@link #FLAGS} and {@link #MADE},
 * then a receiver and arguments, together called its operands.
 *
 * <p>An integer operand is its value. Any other is the id of an object, {@link #NULL}, or the code
 * of a {@link #literal}. An id that does not fit stands for some held object that does.
 */
final class Move {
  /** The index of an operation, or one of the negative codes below. */
  static final int WHAT = 0;

  /** 0 for whoever is running, or the id of the attacker that makes the call instead. */
  static final int ACTOR = 1;

  static final int FLAGS = 2;

  /** The ids of the objects that the move made when it was last played. */
  static final int MADE = 3;

  static final int RECEIVER = 4;
  static final int ARGS = 5;

  /** Makes an external object; the receiver's cell has the attacker's class, or -1. */
  static final int MAKE = -1;

  /** Everybody lets go of the receiver. */
  static final int DROP = -2;

  /** The actor stores the receiver, gives it back, or forgets it. */
  static final int PASS = -3;

  /** Leaves a callback, with the first argument as its result. */
  static final int RETURN = -4;

  /** Stands for a move to be drawn when its state is known. */
  static final int FRESH = -5;

  /**
   * Flag: neither the result nor a callback's arguments are kept; for a pass, the giver lets go.
   */
  static final long DISCARD = 1;

  /** Flag: when last played, the move changed nothing and showed nothing new. */
  static final long INERT = 2;

  /** Flag: a part of the move is to be drawn again when its state is known. */
  static final long REDRAW = 4;

  static final int NULL = -1;

  private static final int DEPTH_SHIFT = 8;
  private static final int LAST_USE_SHIFT = 16;
  private static final long DEPTH_MASK = 0xFFL << DEPTH_SHIFT;
  static final long LAST_USES = -1L << LAST_USE_SHIFT;

  private Move() {}

  /** The code for the literal with an index, and also the index for a code. */
  static long literal(long indexOrCode) {
    return -2 - indexOrCode;
  }

  static int operand(@Nullable Ref ref) {
    return ref == null ? NULL : ref.id();
  }

  static long made(int first, int count) {
    return ((long) count << Integer.SIZE) | first;
  }

  static int firstMade(long made) {
    return (int) made;
  }

  static int countMade(long made) {
    return (int) (made >>> Integer.SIZE);
  }

  /** Flag: the client lets go of this operand, counted from 0 for the receiver. */
  static long lastUse(int operand) {
    return 1L << Math.min(63, LAST_USE_SHIFT + operand);
  }

  /** How many callbacks were under way when the move was last played. */
  static int depth(long flags) {
    return (int) ((flags & DEPTH_MASK) >>> DEPTH_SHIFT);
  }

  /** The flags of a move about to be played. */
  static long playedAt(long flags, int depth) {
    return (flags & ~(DEPTH_MASK | INERT | REDRAW)) | ((long) depth << DEPTH_SHIFT);
  }
}
