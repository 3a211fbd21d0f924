package org.necessity.benchmarks.rivals;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.necessity.benchmarks.games.Game;

/** Random moves with no framework, no guidance and no shrinking: the ceiling on speed. */
public final class PlainLoop {
  private PlainLoop() {}

  public static void main(String[] args) {
    Match match = new Match();
    Supplier<Game> games = Game.named(match.game);
    SplittableRandom random = new SplittableRandom(match.seed);
    Game game;
    do {
      match.beginRun();
      game = games.get();
    } while (survives(game, match, random));
    match.violated(game);
  }

  private static boolean survives(Game game, Match match, SplittableRandom random) {
    int moves = game.arities().length;
    for (int i = 0; i < Match.RUN_LENGTH; i++) {
      match.step();
      if (!game.play(
          random.nextInt(moves), any(game, random), any(game, random), any(game, random))) {
        return false;
      }
    }
    return true;
  }

  /** Numbers are of every magnitude alike. */
  private static long any(Game game, SplittableRandom random) {
    return game.takesNumbers()
        ? random.nextLong() >> random.nextInt(Long.SIZE)
        : random.nextInt(Game.PICKS);
  }
}
