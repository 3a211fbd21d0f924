package org.necessity.properties.report;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.necessity.runtime.referee.Scene;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/**
 * One assertion of a spec, as a reader meets it.
 *
 * @param meaning its part in the spec, for someone new to Necessity
 * @param holds its truth in a state
 */
record Clause(String keyword, String text, String meaning, Predicate<Scene> holds) {
  /** The clauses in the order of the source: one for {@code always}, otherwise three. */
  static List<Clause> of(Claim claim) {
    if (claim.form() == Claim.Form.ALWAYS) {
      String invariant = Printer.print(claim.invariant());
      return List.of(new Clause("always", invariant, "must hold in every state", at -> !at.to()));
    }
    String to = Printer.print(claim.to());
    String necessary = Printer.print(claim.necessary());
    return List.of(
        new Clause("from", Printer.print(claim.from()), "the starting state", Scene::from),
        claim.form() == Claim.Form.NEXT_ONLY_IF
            ? new Clause("next", to, "the effect, one step later", Scene::to)
            : new Clause("to", to, "the effect, then or later", Scene::to),
        claim.form() == Claim.Form.TO_ONLY_THROUGH
            ? new Clause("onlyThrough", necessary, "must hold on the way", Scene::necessary)
            : new Clause("onlyIf", necessary, "must hold at the start", Scene::necessary));
  }

  /** Such as {@code spec Robust(a: Account, bal: int)}. */
  static String heading(Spec spec) {
    String params =
        spec.params().stream()
            .map(param -> param.name() + ": " + param.type() + (param.orNull() ? "?" : ""))
            .collect(Collectors.joining(", "));
    return "spec " + spec.name() + (params.isEmpty() ? "" : "(" + params + ")");
  }

  /** The whole spec, a clause a line. */
  static String layOut(Spec spec) {
    StringBuilder text = new StringBuilder(heading(spec));
    for (Clause clause : of(spec.claim())) {
      text.append("\n  ").append(clause.keyword).append(' ').append(clause.text);
    }
    return text.toString();
  }
}
