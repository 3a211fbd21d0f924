package org.necessity.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import org.necessity.proofs.ProofReport;
import org.necessity.proofs.Ruling;
import org.necessity.properties.report.Json;
import org.necessity.properties.report.JsonReport;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.Words;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.syntax.LooModule;

/** What {@code loo prove} prints. {@code docs/proofs.md} describes the JSON. */
final class ProofOutput {
  private ProofOutput() {}

  /** Every spec, and each lemma at which a proof fails. */
  static String text(ProofReport report, Palette palette) {
    LooModule module = report.module();
    StringBuilder text = new StringBuilder(palette.strong(module.name()));
    text.append(' ').append(palette.faint("(" + module.at().source().name() + ")")).append('\n');
    for (Ruling lemma : report.lemmas()) {
      if (lemma.failure() != null && lemma.failure().lemma().equals(lemma.name())) {
        text.append(ruling("lemma ", lemma, palette));
      }
    }
    report.specs().forEach(spec -> text.append(ruling("", spec, palette)));
    return text.toString();
  }

  private static String ruling(String kind, Ruling ruling, Palette palette) {
    String word = StringUtils.rightPad(ruling.verdict().toString(), "rejected".length());
    String verdict =
        switch (ruling.verdict()) {
          case PROVED -> palette.good(word);
          case REJECTED -> palette.bad(word);
          case UNKNOWN -> palette.warning(word);
        };
    String line = "  " + verdict + "  " + kind + palette.strong(ruling.name());
    Ruling.Failure failure = ruling.failure();
    if (failure != null && !failure.lemma().equals(ruling.name())) {
      return line + Palette.printable(": it rests on " + failure.lemma()) + "\n";
    }
    String body = failure != null ? failure.render() : ruling.foundProof();
    return line
        + "\n"
        + (body == null ? "" : Palette.printable(body).indent(4).replaceAll("(?m)^ +$", "") + "\n");
  }

  static String summary(List<ProofReport> reports) {
    String specs = tally(reports.stream().flatMap(r -> r.specs().stream()).toList(), "spec");
    List<Ruling> lemmas = reports.stream().flatMap(r -> r.lemmas().stream()).toList();
    return lemmas.isEmpty() ? specs : specs + "; " + tally(lemmas, "lemma");
  }

  private static String tally(List<Ruling> rulings, String noun) {
    Map<Ruling.Verdict, Integer> counts = new EnumMap<>(Ruling.Verdict.class);
    rulings.forEach(ruling -> counts.merge(ruling.verdict(), 1, Integer::sum));
    StringJoiner tally = new StringJoiner(", ", ": ", "").setEmptyValue("");
    counts.forEach((verdict, count) -> tally.add(count + " " + verdict));
    return Words.count(rulings.size(), noun) + tally;
  }

  static Json json(List<ProofReport> reports, List<Diagnostic> errors) {
    List<Json> specs = new ArrayList<>();
    List<Json> lemmas = new ArrayList<>();
    for (ProofReport report : reports) {
      report.specs().forEach(spec -> specs.add(json(report.module(), "spec", spec)));
      report.lemmas().forEach(lemma -> lemmas.add(json(report.module(), "lemma", lemma)));
    }
    return JsonReport.of(errors).with("results", specs).with("lemmas", lemmas);
  }

  private static Json json(LooModule module, String kind, Ruling ruling) {
    Json json =
        new Json()
            .with("module", module.name())
            .with("file", module.at().source().name())
            .with(kind, ruling.name())
            .with("verdict", ruling.verdict().toString())
            .with("proof", ruling.foundProof());
    Ruling.Failure failure = ruling.failure();
    if (failure == null) {
      return json;
    }
    return json.with("reason", failure.reason())
        .with(
            "failure",
            new Json()
                .with("lemma", failure.lemma())
                .with("file", failure.at().source().name())
                .with("line", failure.at().line())
                .with("column", failure.at().column())
                .with("details", failure.details()));
  }
}
