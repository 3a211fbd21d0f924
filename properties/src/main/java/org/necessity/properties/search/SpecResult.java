package org.necessity.properties.search;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Spec;

/**
 * What a search says of one spec.
 *
 * @param finding present exactly when the spec is violated
 * @param steps the steps executed, up to the finding if there is one
 * @param millis the time that they took
 * @param unconfirmed suspects that the referee did not uphold
 * @param flaky suspects that it upheld once, and not when run again from nothing
 */
public record SpecResult(
    Spec spec,
    Verdict verdict,
    @Nullable Finding finding,
    long steps,
    long millis,
    long unconfirmed,
    long flaky) {

  public enum Verdict {
    VIOLATED,
    UNREFUTED,
    /** No state ever met {@code from}, or no binding of the parameters ever existed. */
    VACUOUS;

    /** The word that reports use. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
