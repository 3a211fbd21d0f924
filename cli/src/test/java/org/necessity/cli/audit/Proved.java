package org.necessity.cli.audit;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.necessity.proofs.Prover;
import org.necessity.proofs.Ruling;
import org.necessity.runtime.syntax.LooModule;

/** The prover as the audit sees it. Public, so that a copy with a planted fault can be loaded. */
public final class Proved implements Function<LooModule, Set<String>> {
  @Override
  public Set<String> apply(LooModule module) {
    return Prover.check(module).all().stream()
        .filter(Ruling::isProved)
        .map(Ruling::name)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
