package org.necessity.benchmarks.rivals;

import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.ActionChainArbitrary;
import net.jqwik.api.state.Transformer;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.necessity.benchmarks.games.Game;

/** A jqwik property over an {@code ActionChain} with one action for each kind of move. */
public final class JqwikChain {
  private static final Match MATCH = new Match();

  public static void main(String[] args) {
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(JqwikChain.class))
                .filters(EngineFilter.includeEngines("jqwik"))
                .configurationParameter("jqwik.database", "")
                .build());
  }

  /** The tries only scale jqwik's sizes and edge cases: the match ends the property. */
  @Property(tries = 100_000_000)
  @AddLifecycleHook(Seeded.class)
  void theSpecHolds(@ForAll("chains") ActionChain<Game> chain) {
    MATCH.beginRun();
    chain.run();
  }

  @Provide
  ActionChainArbitrary<Game> chains() {
    Supplier<Game> games = Game.named(MATCH.game);
    Game sample = games.get();
    Arbitrary<Long> any =
        sample.takesNumbers()
            ? Arbitraries.longs()
            : Arbitraries.longs().between(0, Game.PICKS - 1);
    ActionChainArbitrary<Game> chains = ActionChain.startWith(games);
    for (int move = 0; move < sample.arities().length; move++) {
      Arbitrary<Transformer<Game>> moves = moves(move, sample.arities()[move], any);
      Action.Independent<Game> action = () -> moves;
      chains = chains.withAction(action);
    }
    return chains.withMaxTransformations(Match.RUN_LENGTH);
  }

  private static Arbitrary<Transformer<Game>> moves(int move, int arity, Arbitrary<Long> any) {
    return switch (arity) {
      case 0 -> Arbitraries.just(play(move, 0, 0, 0));
      case 1 -> any.map(a -> play(move, a, 0, 0));
      case 2 -> Combinators.combine(any, any).as((a, b) -> play(move, a, b, 0));
      default -> Combinators.combine(any, any, any).as((a, b, c) -> play(move, a, b, c));
    };
  }

  private static Transformer<Game> play(int move, long a, long b, long c) {
    return game -> {
      MATCH.step();
      if (!game.play(move, a, b, c)) {
        MATCH.violated(game);
        throw new AssertionError("the spec is violated");
      }
      return game;
    };
  }

  /** An annotation can't take the match's seed. */
  static final class Seeded implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) {
      context.attributes().setSeed(Long.toString(MATCH.seed));
      return property.execute();
    }
  }
}
