package org.necessity.runtime.integers;

import java.util.List;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;

/**
 * The values to try for one integer variable. Choices come in lists, and a choice may mention the
 * variables of those before it. A variable that is no parameter is an auxiliary one, which carries
 * a value from one state to the other.
 */
public record Choice(String variable, List<Candidate> candidates) {
  /** The state that a candidate is read in. Under a quantifier there is only {@code START}. */
  public enum When {
    START,
    LATER
  }

  /** The values that {@code origin} gives under every binding of the objects {@code over}. */
  public record Candidate(When when, List<Param> over, Origin origin) {}

  /** Where values come from. */
  public sealed interface Origin {}

  /** The value of an assertion's expression, if it has one. */
  public record Term(Expr value) implements Origin {}

  /** An argument, counted from 0, of the call that is the next statement, if it is an integer. */
  public record Argument(int index) implements Origin {}

  /** The keys of a map's entries that are not the default. */
  public record Keys(Expr map) implements Origin {}
}
