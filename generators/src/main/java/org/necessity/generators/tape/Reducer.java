package org.necessity.generators.tape;

import java.util.function.Predicate;

/**
 * Cuts a tape down while it still does what is wanted. Playing a tape costs far less than judging a
 * program, so this leaves the shrinker of programs only the fine work.
 */
final class Reducer {
  private static final long MOVE_BUDGET = 6_000_000;

  private final Repertoire repertoire;
  private final Tape played;
  private final Predicate<Tape> attempt;
  private final Tape draft;
  private Tape best;
  private long movesLeft = MOVE_BUDGET;

  /**
   * Makes a reducer.
   *
   * @param attempt has the player play a tape, and says whether the run did what is wanted
   */
  Reducer(Player player, Tape start, Predicate<Tape> attempt) {
    repertoire = player.repertoire;
    played = player.played;
    this.attempt = attempt;
    draft = new Tape(start.stride, start.size);
    best = start;
  }

  /** One quick pass of deletions. */
  Tape trim() {
    for (int length = Integer.highestOneBit(best.size) / 2; length > 2; length /= 2) {
      deleteRuns(length, length);
    }
    deleteRuns(1, 1);
    return best;
  }

  Tape reduce() {
    accept(best.essence(best.size));
    int before;
    do {
      before = best.size;
      for (int length = Integer.highestOneBit(best.size); length > 4; length /= 2) {
        deleteRuns(length, length);
      }
      for (int length = 4; length > 0; length--) {
        deleteRuns(length, 1);
      }
      simplifyMoves();
    } while (best.size < before);
    return best;
  }

  private void deleteRuns(int length, int hop) {
    for (int end = best.size;
        end >= length && movesLeft > 0;
        end = Math.min(best.size, end - hop)) {
      draft.size = 0;
      draft.append(best, 0, end - length);
      draft.append(best, end, best.size);
      accept(draft);
    }
  }

  /** Has {@code main} make each call itself, and pass null, where that does as well. */
  private void simplifyMoves() {
    for (int at = 0; at < best.size * best.stride && movesLeft > 0; at += best.stride) {
      int operation = (int) best.cells[at + Move.WHAT];
      if (operation >= 0) {
        replace(at + Move.ACTOR, 0);
        int[] params = repertoire.params[operation];
        for (int i = 0; i < params.length; i++) {
          if (repertoire.nullable[params[i]]) {
            replace(at + Move.ARGS + i, Move.NULL);
          }
        }
      }
    }
  }

  private void replace(int cell, long value) {
    if (cell < best.size * best.stride && best.cells[cell] != value) {
      Tape simpler = best.copy();
      simpler.cells[cell] = value;
      accept(simpler);
    }
  }

  private boolean accept(Tape candidate) {
    movesLeft -= candidate.size;
    if (!attempt.test(candidate) || played.size > best.size) {
      return false;
    }
    best = played.copy();
    return true;
  }
}
