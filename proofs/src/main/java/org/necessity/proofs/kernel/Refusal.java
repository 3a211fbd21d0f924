package org.necessity.proofs.kernel;

import java.util.ArrayList;
import java.util.List;
import org.necessity.runtime.source.Position;

/** A step of a proof that does not go through. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean undecided;
  private final transient List<String> details;
  private final transient Position at;

  /**
   * Describes the failure.
   *
   * @param undecided whether the step may be right, though we can't tell
   * @param at {@link Position#NONE} while the place is not known
   */
  public Refusal(boolean undecided, Position at, String message, List<String> details) {
    super(message, null, false, false);
    this.undecided = undecided;
    this.at = at;
    this.details = List.copyOf(details);
  }

  /** A step that is wrong. */
  public Refusal(String message, String... details) {
    this(false, Position.NONE, message, List.of(details));
  }

  static void unless(boolean condition, String message) {
    if (!condition) {
      throw new Refusal(message);
    }
  }

  /** The same refusal, told as part of a larger step. */
  public Refusal within(String step) {
    return new Refusal(undecided, at, step + ": " + reason(), details);
  }

  /** A refusal that has this one as its cause. */
  public Refusal causing(String message, String... facts) {
    List<String> lines = new ArrayList<>(List.of(facts));
    lines.add("but:   " + reason());
    lines.addAll(details);
    return new Refusal(undecided, at, message, lines);
  }

  /** The same refusal, at a place, unless it has one already. */
  public Refusal placed(Position place) {
    return at.line() > 0 ? this : new Refusal(undecided, place, reason(), details);
  }

  public boolean isUndecided() {
    return undecided;
  }

  public Position at() {
    return at;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  public List<String> details() {
    return details;
  }
}
