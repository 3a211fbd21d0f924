package org.necessity.properties.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.Position;

/** Results as SARIF 2.1.0, for code scanning. Each points at its spec. */
final class SarifReport {
  private static final String VIOLATED = "violated-spec";
  private static final String VACUOUS = "vacuous-spec";

  private SarifReport() {}

  static Json of(List<ModuleResult> results) {
    List<Json> alerts = new ArrayList<>();
    for (ModuleResult result : results) {
      for (SpecResult spec : result.specs()) {
        if (spec.verdict() != SpecResult.Verdict.UNREFUTED) {
          alerts.add(alert(result, spec));
        }
      }
    }
    Json driver =
        new Json()
            .with("name", "Necessity")
            .with("semanticVersion", Version.CURRENT)
            .with(
                "rules",
                List.of(
                    rule(
                        VIOLATED,
                        "A client breaks a spec",
                        "Mend the module, or the spec if it asks too much."),
                    rule(
                        VACUOUS,
                        "A spec was never put to the test",
                        "Check that a client can reach a state that meets `from`.")));
    Json run = new Json().with("tool", new Json().with("driver", driver)).with("results", alerts);
    return new Json()
        .with("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
        .with("version", "2.1.0")
        .with("runs", List.of(run));
  }

  private static Json rule(String id, String description, String help) {
    return new Json()
        .with("id", id)
        .with("shortDescription", new Json().with("text", description))
        .with("fullDescription", new Json().with("text", description + "."))
        .with("help", new Json().with("text", help));
  }

  private static Json alert(ModuleResult result, SpecResult spec) {
    Referee referee = result.subject().referee();
    String name = referee.module().name() + "." + spec.spec().name();
    String message = name + " was " + new Diligence(result).of(spec) + ".";
    if (spec.finding() != null) {
      Story story = new Story(referee, spec.finding());
      message =
          name
              + " is violated. "
              + new Explanation(story, code -> "`" + code + "`").sentence()
              + "\n\n"
              + story.markedClient(line -> line, comment -> comment);
    }
    Position at = spec.spec().at();
    Json place =
        new Json()
            .with("artifactLocation", new Json().with("uri", uri(at.source().name())))
            .with(
                "region", new Json().with("startLine", at.line()).with("startColumn", at.column()));
    return new Json()
        .with("ruleId", spec.finding() == null ? VACUOUS : VIOLATED)
        .with("level", spec.finding() == null ? "warning" : "error")
        // In a SARIF message, brackets make a link.
        .with("message", new Json().with("text", message.replaceAll("[\\[\\]]", "\\\\$0")))
        .with("locations", List.of(new Json().with("physicalLocation", place)))
        .with("partialFingerprints", new Json().with("spec/v1", name));
  }

  /** Relative to the working folder if the file is in it, since scanners resolve from there. */
  private static String uri(String name) {
    Path here = Path.of("").toAbsolutePath();
    Path file = here.resolve(name).normalize();
    String absolute = file.toUri().toASCIIString();
    String base = here.toUri().toASCIIString();
    return absolute.startsWith(base)
        ? absolute.substring(base.length()).replace(":", "%3A")
        : absolute;
  }
}
