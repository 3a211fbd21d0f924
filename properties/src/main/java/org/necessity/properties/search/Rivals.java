package org.necessity.properties.search;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * Other attacks on a spec that is known to be broken, from short searches of their own. The seeds
 * are fixed, so whichever attack a user's seed met first, it has the same rivals.
 */
final class Rivals implements Supplier<Optional<Client>> {
  private static final int SEARCHES = 6;

  /** The steps of all the searches together, for a spec with one parameter. */
  private static final long STEPS = 100_000;

  private final Subject subject;
  private final Spec spec;
  private final long stepsEach;
  private long stepsLeft;
  private int searches;

  Rivals(Subject subject, Spec spec) {
    this.subject = subject;
    this.spec = spec;
    // The cost of watching a step grows steeply with the number of parameters to bind.
    long params = Math.max(1, spec.params().size());
    this.stepsLeft = STEPS / (params * params * params);
    this.stepsEach = stepsLeft / 3;
  }

  @Override
  public Optional<Client> get() {
    while (searches < SEARCHES && stepsLeft > 0) {
      Explorer explorer = Explorers.start(subject, searches++);
      explorer.watch(Set.of(spec.name()));
      Optional<Explorer.Suspect> suspect =
          explorer.explore(Math.min(stepsEach, stepsLeft), () -> false);
      stepsLeft -= explorer.effort().steps();
      if (suspect.isPresent()) {
        return Optional.of(suspect.get().client());
      }
    }
    return Optional.empty();
  }
}
