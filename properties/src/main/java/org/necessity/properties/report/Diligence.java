package org.necessity.properties.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.properties.search.Effort;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Type;

/** How hard a module was tried, and where the search could not get. */
record Diligence(ModuleResult result) {
  private static final int MOST_NAMED = 12;

  /** One thing to know; a {@code gap} is a reason to trust "unrefuted" less. */
  record Note(String text, boolean gap) {}

  /** How a spec was put to the test, or why it was not. */
  String of(SpecResult spec) {
    Effort.SpecEffort effort = result.effort().of(spec.spec().name());
    Claim claim = spec.spec().claim();
    boolean invariant = claim.form() == Claim.Form.ALWAYS;
    if (spec.finding() != null) {
      return spec.steps() == 0
          ? "found before any search"
          : "found after " + Words.count(spec.steps(), "step") + " in " + Words.time(spec.millis());
    } else if (spec.verdict() == SpecResult.Verdict.VACUOUS) {
      return "never put to the test: " + whyVacuous(spec.spec());
    } else if (invariant) {
      return "tested in " + Words.count(effort.fromHeld(), "state");
    }
    String effect = "`" + Clause.of(claim).get(1).keyword() + "`";
    return "`from` held in "
        + Words.count(effort.fromHeld(), "state")
        + ", and "
        + effect
        + (effort.effects() == 0
            ? " was never seen to follow"
            : " was seen to follow " + Words.count(effort.effects(), "time"));
  }

  private String whyVacuous(Spec spec) {
    if (result.effort().steps() == 0) {
      return "the run ended before any search of this module";
    }
    List<String> unseen =
        spec.params().stream()
            .filter(
                param ->
                    param.type() instanceof Type.Named
                        && !param.type().equals(Type.OBJECT)
                        && !param.orNull())
            .map(param -> param.type().toString())
            .distinct()
            .filter(type -> !wasConstructed(type))
            .toList();
    String unbound =
        unseen.isEmpty()
            ? "its parameters never had values in one state"
            : "no " + String.join(" or no ", unseen) + " was ever made";
    if (spec.claim().from() instanceof Expr.BoolLit literal && literal.value()) {
      return unbound;
    }
    // The module may have made objects that no client constructed, so either can be the cause.
    return "no state met `from "
        + Printer.print(spec.claim().from())
        + "`"
        + (unseen.isEmpty() ? "" : ", or " + unbound);
  }

  private boolean wasConstructed(String type) {
    return result.subject().catalog().operations().stream()
        .filter(operation -> operation.receiver() == Kind.NONE && operation.name().equals(type))
        .map(operation -> result.effort().operations().get(operation.label()))
        .anyMatch(effort -> effort != null && effort.count(Outcome.DONE) > 0);
  }

  /** The suspects that were not reported. */
  static List<String> doubts(SpecResult spec) {
    List<String> doubts = new ArrayList<>();
    if (spec.unconfirmed() > 0) {
      doubts.add(Words.count(spec.unconfirmed(), "suspect") + " unconfirmed by the exact replay");
    }
    if (spec.flaky() > 0) {
      doubts.add(Words.count(spec.flaky(), "suspect") + " flaky: broke it once, but not again");
    }
    return doubts;
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    long millis = result.specs().stream().mapToLong(SpecResult::millis).max().orElse(0);
    LineCoverage coverage = LineCoverage.of(List.of(result));
    String ran =
        "Ran " + Words.count(result.effort().steps(), "step") + " in " + Words.time(millis);
    String reached =
        ", and reached "
            + Words.number(coverage.reached())
            + " of "
            + Words.count(coverage.lines(), "line");
    notes.add(new Note(ran + (coverage.lines() == 0 ? "" : reached) + ".", false));

    List<String> causes = new ArrayList<>();
    stuck()
        .forEach(
            (cause, count) -> causes.add(cause.description() + " (" + Words.number(count) + ")"));
    name(notes, "Stuck steps", causes, false);
    name(notes, "Always stuck", alwaysStuck(), true);
    notes.addAll(mishaps());
    List<String> unreached = new ArrayList<>();
    coverage.unreached().forEach((file, lines) -> unreached.add(file + ":" + Words.ranges(lines)));
    name(notes, "Lines never reached", unreached, true);
    return notes;
  }

  /** The operations that hung, exited or exhausted memory. */
  List<Note> mishaps() {
    List<Note> notes = new ArrayList<>();
    name(notes, "Hung, or ran out of fuel", ended(Outcome.FUEL), true);
    name(notes, "Tried to exit the JVM", ended(Outcome.EXIT), true);
    name(notes, "Ran out of memory", ended(Outcome.MEMORY), true);
    return notes;
  }

  /** The stuck steps, for each cause that there was. */
  Map<Outcome, Long> stuck() {
    Map<Outcome, Long> stuck = new EnumMap<>(Outcome.class);
    for (Effort.OperationEffort operation : result.effort().operations().values()) {
      for (Outcome outcome : Outcome.values()) {
        if (outcome.stuck() && outcome != Outcome.ABANDONED && operation.count(outcome) > 0) {
          stuck.merge(outcome, operation.count(outcome), Long::sum);
        }
      }
    }
    return stuck;
  }

  List<String> alwaysStuck() {
    return operations(Effort.OperationEffort::alwaysStuck);
  }

  /** The operations that ever ended this way. */
  List<String> ended(Outcome outcome) {
    return operations(operation -> operation.count(outcome) > 0);
  }

  private List<String> operations(Predicate<Effort.OperationEffort> wanted) {
    return result.effort().operations().entrySet().stream()
        .filter(operation -> wanted.test(operation.getValue()))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private static void name(List<Note> notes, String heading, List<String> items, boolean gap) {
    if (!items.isEmpty()) {
      notes.add(new Note(heading + ": " + Words.some(items, MOST_NAMED), gap));
    }
  }
}
