package org.necessity.proofs.elaborate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.necessity.proofs.kernel.Kernel;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.kernel.Setting;
import org.necessity.proofs.kernel.Theorem;
import org.necessity.proofs.solver.Scope;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Spelling;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Lemma;
import org.necessity.runtime.syntax.Proof;
import org.necessity.runtime.syntax.ProofPrinter;
import org.necessity.runtime.syntax.Proofs;
import org.necessity.runtime.syntax.Spec;

/** The lemmas and specs of a module by name. Each is checked once, after all that it cites. */
public final class Library {
  private record Statement(Position at, Scope scope, Judgment judgment) {}

  private final Kernel kernel;
  private final Function<Spec, Proofs> finder;
  private final Map<String, Statement> statements = new LinkedHashMap<>();
  private final Map<String, Proof> proofs = new HashMap<>();
  private final Map<String, Standing> standings = new HashMap<>();

  /**
   * Indexes a module's proofs.
   *
   * @param finder gives a proof, with its lemmas, for a spec that has none, or refuses
   */
  public Library(Kernel kernel, Function<Spec, Proofs> finder) {
    this(kernel, kernel.module().proofs(), finder);
  }

  private Library(Kernel kernel, Proofs written, Function<Spec, Proofs> finder) {
    this.kernel = kernel;
    this.finder = finder;
    for (Spec spec : kernel.module().specs()) {
      statements.put(
          spec.name(), new Statement(spec.at(), Scope.of(spec.params(), Set.of()), spec.claim()));
    }
    written.ofSpecs().forEach(this::addProof);
    written.lemmas().forEach(this::addLemma);
  }

  private void addProof(Proof proof) {
    if (!statements.containsKey(proof.name())) {
      throw new BadInputException(
          proof.at(),
          "there is no spec `" + proof.name() + "`",
          Spelling.suggest(proof.name(), statements.keySet(), ""));
    } else if (proofs.put(proof.name(), proof) != null) {
      throw new BadInputException(proof.at(), "`" + proof.name() + "` has two proofs", "keep one");
    }
  }

  private void addLemma(Lemma lemma) {
    Scope scope = Scope.of(lemma.params(), lemma.later());
    String name = lemma.name();
    if (statements.containsKey(name) || Rule.named(name) != null) {
      throw new BadInputException(
          lemma.at(), "`" + name + "` already names a spec, a lemma or a rule", "rename the lemma");
    } else if (scope.variables().size() < lemma.params().size()) {
      throw new BadInputException(
          lemma.at(), "two parameters of `" + name + "` have the same name", "rename one of them");
    }
    statements.put(name, new Statement(lemma.at(), scope, lemma.judgment()));
    proofs.put(name, lemma.proof());
  }

  public boolean isChecked(String name) {
    return standings.containsKey(name);
  }

  /** Checks a lemma or spec, and first what it cites. The walk is a loop, as chains can be long. */
  public Standing check(String name) {
    List<String> path = new ArrayList<>(isChecked(name) ? List.of() : List.of(name));
    while (!path.isEmpty()) {
      String current = path.get(path.size() - 1);
      Proof.Citation next =
          cited(current).filter(lemma -> !isChecked(lemma.name())).findFirst().orElse(null);
      if (next != null && !path.contains(next.name())) {
        path.add(next.name());
      } else {
        standings.put(current, next == null ? settle(current) : circular(path, next));
        path.remove(path.size() - 1);
      }
    }
    return Objects.requireNonNull(standings.get(name));
  }

  private static Standing circular(List<String> path, Proof.Citation closing) {
    String circle = String.join(" -> ", path.subList(path.indexOf(closing.name()), path.size()));
    String reason = "the proof is circular: " + circle + " -> " + closing.name();
    return new Standing.Failed(
        path.get(path.size() - 1),
        new Refusal(
            false,
            closing.at(),
            reason,
            List.of("help: invariants that need each other go in one lemma, joined by `&&`")));
  }

  private Stream<Proof.Citation> cited(String name) {
    Proof proof = proofs.get(name);
    return proof == null
        ? Stream.empty()
        : Stream.concat(Stream.of(proof.by()), proof.using().stream())
            .flatMap(Library::withPremises)
            .filter(c -> Rule.named(c.name()) == null && statements.containsKey(c.name()));
  }

  private static Stream<Proof.Citation> withPremises(Proof.Citation citation) {
    return Stream.concat(
        Stream.of(citation), citation.premises().stream().flatMap(Library::withPremises));
  }

  private Standing settle(String name) {
    Optional<Standing.Failed> inherited =
        cited(name)
            .map(lemma -> standings.get(lemma.name()))
            .filter(Standing.Failed.class::isInstance)
            .map(Standing.Failed.class::cast)
            .min(Comparator.comparing(failed -> failed.refusal().isUndecided()));
    if (inherited.isPresent()) {
      return inherited.get();
    }
    Statement statement = Objects.requireNonNull(statements.get(name));
    try {
      Proof proof = proofs.get(name);
      return proof == null ? search(name) : new Standing.Proved(derive(statement, proof), null);
    } catch (Refusal refusal) {
      return new Standing.Failed(name, refusal.placed(statement.at()));
    }
  }

  private Theorem derive(Statement statement, Proof proof) {
    Setting at = new Setting(kernel, statement.scope());
    Judgment judgment = Ellipses.expand(at, statement.judgment());
    at.check(judgment);
    Citations citations = new Citations(this::theorem, proof.using());
    Theorem theorem = citations.derive(at, proof.by(), judgment);
    // The one check that the verdict rests on outside the kernel.
    if (!theorem.setting().equals(at) || !theorem.judgment().equals(judgment)) {
      throw new IllegalStateException("derived " + theorem + " in place of " + proof.name());
    }
    return theorem;
  }

  private Theorem theorem(String name) {
    if (standings.get(name) instanceof Standing.Proved proved) {
      return proved.theorem();
    }
    List<String> known = new ArrayList<>(statements.keySet());
    known.addAll(Rule.names());
    throw new Refusal(
        "there is no rule or lemma `" + name + "`",
        "help: " + Spelling.suggest(name, known, "the rules are listed in docs/proof-rules.md"));
  }

  /** A proof that was found is checked like one that was written. */
  private Standing search(String name) {
    Proofs found = finder.apply(kernel.module().spec(name).orElseThrow());
    Standing standing = new Library(kernel, found, finder).check(name);
    if (standing instanceof Standing.Failed failed) {
      String reason =
          "the proof that the search found does not check: " + failed.refusal().reason();
      throw new Refusal(true, Position.NONE, reason, ProofPrinter.print(found).lines().toList());
    }
    return new Standing.Proved(((Standing.Proved) standing).theorem(), found);
  }
}
