package org.necessity.properties.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.properties.search.Effort;
import org.necessity.properties.search.Finding;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.referee.Moment;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;

/** Results for scripts. {@code docs/reports.md} describes the members; none is ever taken away. */
public final class JsonReport {
  private static final int FORMAT = 1;

  private JsonReport() {}

  /** The results of a search, beside the errors of the modules that could not be searched. */
  public static Json of(long seed, List<ModuleResult> results, List<Diagnostic> errors) {
    List<Json> specs = new ArrayList<>();
    for (ModuleResult result : results) {
      for (SpecResult spec : result.specs()) {
        Effort.SpecEffort effort = result.effort().of(spec.spec().name());
        specs.add(
            spec(result.subject().referee(), spec.spec(), spec.verdict(), spec.finding())
                .with("steps", spec.steps())
                .with("millis", spec.millis())
                .with("fromHeld", effort.fromHeld())
                .with("effects", effort.effects())
                .with("unconfirmed", spec.unconfirmed())
                .with("flaky", spec.flaky()));
      }
    }
    return new Json()
        .with("format", FORMAT)
        .with("seed", seed)
        .with("results", specs)
        .with("modules", results.stream().map(JsonReport::module).toList())
        .with("errors", errors.stream().map(JsonReport::error).toList());
  }

  /** The results of a replay; {@code seed} is that of the search that found the client, if any. */
  public static Json of(@Nullable Long seed, Replay replay) {
    List<Json> specs = new ArrayList<>();
    for (Spec spec : replay.specs()) {
      Finding finding = replay.finding(spec).orElse(null);
      SpecResult.Verdict verdict =
          finding == null ? SpecResult.Verdict.UNREFUTED : SpecResult.Verdict.VIOLATED;
      specs.add(
          spec(replay.referee(), spec, verdict, finding)
              .with(
                  "steps",
                  finding == null ? replay.ending().steps() : finding.violation().to().index())
              .with("millis", replay.millis()));
    }
    return new Json()
        .with("format", FORMAT)
        .with("seed", seed)
        .with("results", specs)
        .with("stuck", replay.stuck().isEmpty() ? null : replay.stuck())
        .with("errors", List.of());
  }

  /** A run that has errors and nothing else. */
  public static Json of(List<Diagnostic> errors) {
    return new Json()
        .with("format", FORMAT)
        .with("results", List.of())
        .with("errors", errors.stream().map(JsonReport::error).toList());
  }

  private static Json spec(
      Referee referee, Spec spec, SpecResult.Verdict verdict, @Nullable Finding finding) {
    Json json =
        new Json()
            .with("module", referee.module().name())
            .with("file", referee.module().at().source().name())
            .with("spec", spec.name())
            .with("verdict", verdict.word());
    if (finding == null) {
      return json;
    }
    return violation(json.with("client", finding.text()), finding)
        .with("java", referee.javaTest(finding.client(), spec).orElse(null));
  }

  /** Adds how a client breaks its spec. */
  static Json violation(Json json, Finding finding) {
    return json.with("size", finding.client().size())
        .with("bindings", finding.violation().bindings())
        .with("from", moment(finding.violation().from()))
        .with("to", moment(finding.violation().to()))
        .with("minimality", finding.minimality());
  }

  private static Json moment(Moment moment) {
    return new Json()
        .with("step", moment.index())
        .with("afterLine", moment.after() == null ? null : moment.after().line())
        .with("beforeLine", moment.before() == null ? null : moment.before().line());
  }

  private static Json module(ModuleResult result) {
    LooModule module = result.subject().referee().module();
    Diligence diligence = new Diligence(result);
    LineCoverage coverage = LineCoverage.of(List.of(result));
    Json stuck = new Json();
    diligence
        .stuck()
        .forEach((cause, count) -> stuck.with(cause.name().toLowerCase(Locale.ROOT), count));
    return new Json()
        .with("module", module.name())
        .with("file", module.at().source().name())
        .with("steps", result.effort().steps())
        .with("stuck", stuck)
        .with("alwaysStuck", diligence.alwaysStuck())
        .with("outOfFuel", diligence.ended(Outcome.FUEL))
        .with("exited", diligence.ended(Outcome.EXIT))
        .with("outOfMemory", diligence.ended(Outcome.MEMORY))
        .with("lines", coverage.lines())
        .with("linesReached", coverage.reached())
        .with("unreached", coverage.unreached());
  }

  private static Json error(Diagnostic error) {
    Position at = error.at();
    return new Json()
        .with("file", at.source().name())
        .with("line", at.line() == 0 ? null : at.line())
        .with("column", at.line() == 0 ? null : at.column())
        .with("message", error.message())
        .with("remedy", error.remedy());
  }
}
