package org.necessity.proofs;

import java.util.List;
import java.util.stream.Stream;
import org.necessity.runtime.syntax.LooModule;

/**
 * The rulings on a module, in the order of its text.
 *
 * @param lemmas the written lemmas that were checked
 */
public record ProofReport(LooModule module, List<Ruling> specs, List<Ruling> lemmas) {
  /** The ruling on a spec or a lemma. */
  public Ruling ruling(String name) {
    return all().stream()
        .filter(ruling -> ruling.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no ruling on " + name));
  }

  /** The lemmas, then the specs. */
  public List<Ruling> all() {
    return Stream.concat(lemmas.stream(), specs.stream()).toList();
  }
}
