package org.necessity.runtime.syntax;

import java.util.List;
import java.util.stream.Stream;

/**
 * The proofs in a module's files, as written. Only the prover looks at their names and types, so a
 * proof that an edit has left behind does not stop the search for counterexamples.
 */
public record Proofs(List<Lemma> lemmas, List<Proof> ofSpecs) {
  public static final Proofs NONE = new Proofs(List.of(), List.of());

  public Proofs and(Proofs more) {
    return new Proofs(
        Stream.concat(lemmas.stream(), more.lemmas.stream()).toList(),
        Stream.concat(ofSpecs.stream(), more.ofSpecs.stream()).toList());
  }
}
