package org.necessity.proofs.auto;

import static org.necessity.proofs.kernel.Forms.TRUE;
import static org.necessity.proofs.kernel.Forms.and;
import static org.necessity.proofs.kernel.Forms.not;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.solver.BeyondReach;
import org.necessity.proofs.solver.Guess;
import org.necessity.proofs.solver.Scope;
import org.necessity.proofs.solver.Sieve;
import org.necessity.proofs.solver.Sieve.Topic;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Proofs;
import org.necessity.runtime.syntax.Spec;

/**
 * Finds proofs of a module's specs. It tries the spec's own assertions first, then simple guesses,
 * then implications between guesses.
 */
public final class ProofSearch implements AutoCloseable {
  /** Z3's units of work for one attempt on one spec, and for one round of module invariants. */
  private static final long ATTEMPT = 10_000_000;

  private static final long INVARIANTS = 30_000_000;

  private final LooModule module;
  private final Map<Depth, List<Guess>> invariants = new EnumMap<>(Depth.class);
  private @Nullable Sieve sieve;

  public ProofSearch(LooModule module) {
    this.module = module;
  }

  private Sieve sieve() {
    if (sieve == null) {
      sieve = new Sieve(module);
    }
    return sieve;
  }

  /** A proof of the spec, with its lemmas, for the kernel to check. Refuses if it finds none. */
  public Proofs find(Spec spec) {
    try {
      boolean exhausted = false;
      for (Depth depth : Depth.values()) {
        List<Guess> facts = invariants(depth);
        sieve().allow(ATTEMPT);
        Optional<Proofs> proof = attempt(spec, depth, facts);
        if (proof.isPresent()) {
          return proof.get();
        }
        exhausted |= sieve().isExhausted();
      }
      throw new Refusal(true, spec.at(), "the search found no proof", causes(spec, exhausted));
    } catch (BeyondReach e) {
      throw new Refusal(true, spec.at(), String.valueOf(e.getMessage()), List.of());
    }
  }

  private List<String> causes(Spec spec, boolean exhausted) {
    Claim claim = spec.claim();
    if (claim.form() == Claim.Form.ALWAYS) {
      // A step that breaks the invariant says more than a state that lacks it.
      List<Guess> facts = invariants(Depth.IMPLICATIONS);
      Topic step =
          new Topic(Scope.of(spec.params(), Set.of()), claim.invariant(), claim.to(), facts);
      sieve().ruleOut(step, List.of(), new HashSet<>(facts));
    }
    List<String> lines = new ArrayList<>(sieve().obstacle());
    if (!lines.isEmpty()) {
      lines.add(0, "it could not rule this out:");
    }
    sieve().approximations().forEach(code -> lines.add("the prover only approximates " + code));
    if (exhausted) {
      lines.add("the search used up its resource limit");
    }
    lines.add("help: it may be false, which `loo check` can show, or need a written proof");
    return lines;
  }

  /** The guesses about the module that hold in every state. */
  private List<Guess> invariants(Depth depth) {
    List<Guess> known = invariants.get(depth);
    if (known == null) {
      List<Guess> simpler = depth == Depth.SPEC ? List.of() : invariants(depth.previous());
      List<Guess> guesses = new ModuleGuesses(module).at(depth, simpler);
      sieve().allow(INVARIANTS);
      Topic anyStep = new Topic(Scope.EMPTY, TRUE, TRUE, simpler);
      List<Guess> found = sieve().survivors(anyStep, sieve().initially(guesses), List.of());
      known = Stream.concat(simpler.stream(), found.stream()).toList();
      invariants.put(depth, known);
    }
    return known;
  }

  private Optional<Proofs> attempt(Spec spec, Depth depth, List<Guess> facts) {
    Claim claim = spec.claim();
    Scope scope = Scope.of(spec.params(), Set.of());
    Expr start = and(claim.from(), not(claim.necessary()));
    Set<Guess> used = new LinkedHashSet<>();
    List<Guess> kept = List.of();
    if (claim.form() == Claim.Form.NEXT_ONLY_IF || claim.form() == Claim.Form.ALWAYS) {
      Topic breach =
          claim.form() == Claim.Form.ALWAYS
              ? new Topic(scope, claim.to(), null, facts)
              : new Topic(scope, start, claim.to(), facts);
      if (!sieve().ruleOut(breach, List.of(), used)) {
        return Optional.empty();
      }
    } else {
      Expr meanwhile = claim.form() == Claim.Form.TO_ONLY_THROUGH ? not(claim.necessary()) : TRUE;
      Topic first = new Topic(scope, start, null, facts);
      Topic onwards = new Topic(scope, meanwhile, meanwhile, facts);
      List<Guess> safe = List.of(new Guess(Assertions.negate(claim.to())));
      List<Guess> guesses = new SpecGuesses(module, spec).at(depth, safe);
      guesses = sieve().survivors(onwards, sieve().survivors(first, guesses, safe), safe);
      used.addAll(safe);
      if (guesses.isEmpty() || !support(onwards, first, guesses, used)) {
        return Optional.empty();
      }
      kept = guesses.stream().filter(used::contains).toList();
    }
    used.retainAll(facts);
    if (!support(new Topic(Scope.EMPTY, TRUE, TRUE, List.of()), null, facts, used)) {
      return Optional.empty();
    }
    return Optional.of(
        new ProofWriter(module, spec).write(kept, facts.stream().filter(used::contains).toList()));
  }

  /** Adds to the guesses in use until each follows from them at the start, and after any step. */
  private boolean support(
      Topic steps, @Nullable Topic first, List<Guess> guesses, Set<Guess> used) {
    Set<Guess> done = new HashSet<>();
    while (true) {
      List<Guess> open = guesses.stream().filter(used::contains).filter(done::add).toList();
      if (open.isEmpty()) {
        return true;
      }
      for (Guess guess : open) {
        Expr fails = not(guess.closed());
        Expr to = and(Objects.requireNonNull(steps.to()), fails);
        if (!sieve()
                .ruleOut(new Topic(steps.scope(), steps.from(), to, steps.facts()), guesses, used)
            || (first != null
                && !sieve()
                    .ruleOut(
                        new Topic(first.scope(), and(first.from(), fails), null, first.facts()),
                        List.of(),
                        used))) {
          return false;
        }
      }
    }
  }

  @Override
  public void close() {
    if (sieve != null) {
      sieve.close();
    }
  }
}
