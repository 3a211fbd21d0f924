package org.necessity.benchmarks.rivals;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.function.Supplier;
import org.necessity.benchmarks.games.Game;

/** A fuzz target that reads moves from Jazzer's bytes until they run out. */
public final class JazzerTarget {
  private static final Match MATCH = new Match();
  private static final Supplier<Game> GAMES = Game.named(MATCH.game);

  private JazzerTarget() {}

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    MATCH.beginRun();
    Game game = GAMES.get();
    int[] arities = game.arities();
    while (data.remainingBytes() > 0) {
      int move = data.consumeInt(0, arities.length - 1);
      long a = arities[move] > 0 ? any(game, data) : 0;
      long b = arities[move] > 1 ? any(game, data) : 0;
      long c = arities[move] > 2 ? any(game, data) : 0;
      MATCH.step();
      if (!game.play(move, a, b, c)) {
        MATCH.violated(game);
        throw new AssertionError("the spec is violated");
      }
    }
  }

  private static long any(Game game, FuzzedDataProvider data) {
    return game.takesNumbers() ? data.consumeLong() : data.consumeInt(0, Game.PICKS - 1);
  }
}
