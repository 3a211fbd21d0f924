package org.necessity.properties.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.trees.ClientTrees;
import org.necessity.properties.monitor.Monitors;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Mentions;
import org.necessity.runtime.syntax.Spec;

/**
 * Now and then has the referee judge a whole client, for what tapes and monitors can't see: calls
 * that no move makes, references held in ways that tapes blur, and a {@code from} that holds only
 * for integers which could never show a violation.
 */
final class SecondOpinion {
  /** Judging is slow, so it gets rarer as the search goes on. */
  private static final int SLOWING = 16;

  private static final long FIRST_TREE = 50_000;
  private static final long LEAST_GAP = 500;

  private final Subject subject;
  private final Referee referee;
  private final Monitors monitors;
  private final SplittableRandom random;
  private final long[] fromHeld;
  private @Nullable ClientTrees trees;
  private long due = LEAST_GAP;

  SecondOpinion(Subject subject, Monitors monitors, long seed) {
    this.subject = subject;
    this.monitors = monitors;
    referee = subject.referee();
    random = new SplittableRandom(seed);
    fromHeld = new long[referee.module().specs().size()];
  }

  boolean isDue(long steps) {
    return steps >= due;
  }

  /** The clients so far in which the referee saw {@code from} hold while no monitor had. */
  long fromHeld(int spec) {
    return fromHeld[spec];
  }

  /**
   * Judges a few clients.
   *
   * @param explored gives one of the search's own runs
   */
  Optional<Explorer.Suspect> ask(long steps, Set<String> watched, Supplier<Client> explored) {
    due = steps + LEAST_GAP + steps / SLOWING;
    List<Spec> specs = referee.module().specs();
    boolean judgesTree =
        steps >= FIRST_TREE
            && referee.module().imports().isEmpty()
            && IntStream.range(0, specs.size())
                .anyMatch(i -> watched.contains(specs.get(i).name()) && mayElude(i));
    Client tree = judgesTree ? tree() : null;
    for (int i = 0; i < specs.size(); i++) {
      Spec spec = specs.get(i);
      if (!watched.contains(spec.name())) {
        continue;
      }
      if (tree != null && referee.judge(tree, spec).isPresent()) {
        return Optional.of(new Explorer.Suspect(spec, tree));
      }
      if (monitors.fromHeld(i) + fromHeld[i] == 0
          && ((tree != null && meetsFrom(tree, spec))
              || (!subject.integerPlan(i).isEmpty() && meetsFrom(explored.get(), spec)))) {
        fromHeld[i]++;
      }
    }
    return Optional.empty();
  }

  /** Whether a client can do something to a spec that no tape can. */
  private boolean mayElude(int index) {
    LooModule module = referee.module();
    Spec spec = module.specs().get(index);
    return monitors.fromHeld(index) == 0
        || !module.externalMethods().isEmpty()
        || Mentions.any(module, spec, Expr.Calls.class)
        || Mentions.any(module, spec, Expr.Access.class);
  }

  private Client tree() {
    if (trees == null) {
      trees = ClientTrees.of(subject);
    }
    return trees.next(random);
  }

  private boolean meetsFrom(Client client, Spec spec) {
    Position at = spec.at();
    Claim never =
        new Claim(
            Claim.Form.TO_ONLY_IF,
            spec.claim().from(),
            new Expr.BoolLit(at, true),
            new Expr.BoolLit(at, false));
    return referee.upholds(client, new Spec(at, spec.name(), spec.params(), never));
  }
}
