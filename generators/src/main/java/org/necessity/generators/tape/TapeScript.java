package org.necessity.generators.tape;

import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Kind;

/** Plays a tape, then fresh moves for as long as it was asked to or they find something new. */
final class TapeScript implements Script {
  /** How many more fresh moves each new thing earns. */
  private static final int ENCORE = 8;

  /** How many moves past its end a run may spend on getting out of callbacks. */
  private static final int GRACE = 64;

  private final Player player;
  private final Dealer dealer;
  private final Dice dice;
  private final Renaming renaming;
  private Tape input;
  private int next;
  private int end;
  private boolean improvises;

  TapeScript(Player player, Dealer dealer, Dice dice) {
    this.player = player;
    this.dealer = dealer;
    this.dice = dice;
    renaming = new Renaming(player.repertoire);
    input = player.played;
  }

  /** Gets ready for a run; with no fresh moves it repeats the run that made the tape. */
  void load(Tape tape, int freshMoves) {
    input = tape;
    next = 0;
    end = tape.size + freshMoves;
    improvises = freshMoves > 0;
    dealer.begin();
    renaming.clear();
  }

  @Override
  public void main() {
    while (!player.over && (next < input.size || wantsMore())) {
      int at = player.open();
      long[] cells = player.played.cells;
      play(cells, at, (next >= input.size || !read(cells, at)) && dealer.draw(cells, at));
    }
  }

  @Override
  public void answer(Call callback) {
    while (!player.over) {
      boolean recorded =
          next < input.size
              && Move.depth(input.cells[next * input.stride + Move.FLAGS]) >= player.depth;
      if (!recorded && player.played.size >= Math.max(end, player.news.lastMove) + GRACE) {
        player.over = true;
        return;
      }
      int at = player.open();
      long[] cells = player.played.cells;
      boolean resolved = false;
      if (!recorded || !read(cells, at)) {
        resolved = improvise(cells, at, callback, recorded);
      } else if (cells[at + Move.WHAT] == Move.RETURN && answersWithObject(callback)) {
        renaming.rename(cells, at + Move.ARGS);
      }
      if (cells[at + Move.WHAT] == Move.RETURN) {
        if ((cells[at + Move.FLAGS] & Move.REDRAW) != 0) {
          dealer.drawReturn(cells, at, callback);
        }
        player.leave(at, callback);
        return;
      }
      play(cells, at, resolved);
    }
  }

  private boolean improvise(long[] cells, int at, Call callback, boolean asked) {
    if (asked || (wantsMore() && dice.below(dealer.temper.callbackMoves + 1) > player.depth)) {
      return dealer.draw(cells, at);
    }
    cells[at + Move.FLAGS] = 0;
    dealer.drawReturn(cells, at, callback);
    return false;
  }

  private boolean answersWithObject(Call callback) {
    int kind = player.repertoire.catalog.callbacks().get(callback.operation).result();
    return kind != Kind.NONE && !player.repertoire.numeric[kind];
  }

  private boolean wantsMore() {
    int size = player.played.size;
    if (size < end) {
      return improvises;
    }
    int encore = player.news.lastMove > 0 ? player.news.lastMove + ENCORE : 0;
    // Unbounded, the first runs on a large module fill the tape, and every lead inherits them.
    return improvises && size < Math.min(encore, end + 2 * ENCORE);
  }

  /** Copies the next move; false if it is yet to be drawn. */
  private boolean read(long[] cells, int at) {
    int stride = input.stride;
    System.arraycopy(input.cells, next++ * stride, cells, at, stride);
    long what = cells[at + Move.WHAT];
    if (what != Move.FRESH) {
      renaming.apply(cells, at, player.world.all().size());
    }
    if ((cells[at + Move.FLAGS] & Move.REDRAW) == 0 || what == Move.RETURN) {
      return what != Move.FRESH;
    }
    if (what >= 0) {
      dealer.redraw(cells, at);
    }
    return what >= 0;
  }

  private void play(long[] cells, int at, boolean resolved) {
    long what = cells[at + Move.WHAT];
    player.play(at, resolved, resolved && !dealer.chains ? dealer.retries : null);
    if (what >= 0 && player.result != null) {
      dealer.producers.learn((int) what, player.result.shape);
    }
  }
}
