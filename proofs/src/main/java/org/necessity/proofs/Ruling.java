package org.necessity.proofs;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Position;

/**
 * What came of one spec or lemma.
 *
 * @param failure null if it is proved
 * @param foundProof the source of the proof, if it was found by search
 */
public record Ruling(
    String name, Verdict verdict, @Nullable Failure failure, @Nullable String foundProof) {

  /** A rejected proof does not make its spec false: only a counterexample does. */
  public enum Verdict {
    PROVED,
    REJECTED,
    UNKNOWN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The step that does not go through.
   *
   * @param lemma the lemma or spec in whose proof it is, which may be one that this rests on
   * @param details further lines: what the rule needs, the solver's counter-model, what to try
   */
  public record Failure(String lemma, Position at, String reason, List<String> details) {
    /** The place and the reason, the source line, and the details. */
    public String render() {
      String located = new Diagnostic(at, "in `" + lemma + "`, " + reason, "").render();
      return located
          + details.stream().map(line -> "  " + line + "\n").collect(Collectors.joining());
    }
  }

  public boolean isProved() {
    return verdict == Verdict.PROVED;
  }
}
