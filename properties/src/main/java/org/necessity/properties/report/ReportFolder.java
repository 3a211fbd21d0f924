package org.necessity.properties.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.referee.Referee;

/**
 * The folder that a run's reports go to: a folder for each finding, {@code index.html}, {@code
 * results.sarif} and {@code lcov.info}.
 *
 * @param classpath what the Java subjects among the modules were loaded from
 */
public record ReportFolder(Path out, List<Path> classpath) {
  /** A module's coverage at one time in a search; {@code features} is as in {@link Effort}. */
  public record Sample(long millis, long steps, int features) {}

  /**
   * Writes every report.
   *
   * @param history the samples in order of time, by the name of the module's source
   * @return the folders of the findings
   * @throws BadInputException if a file can't be written
   */
  public List<Path> write(List<ModuleResult> results, Map<String, List<Sample>> history) {
    List<Path> written = new ArrayList<>();
    List<IndexPage.Entry> entries = new ArrayList<>();
    for (ModuleResult result : results) {
      Referee referee = result.subject().referee();
      Map<String, String> folders = new HashMap<>();
      for (SpecResult spec : result.specs()) {
        if (spec.finding() != null) {
          Path folder = FindingFolder.write(out, referee, spec.finding(), result.seed(), classpath);
          folders.put(spec.spec().name(), String.valueOf(folder.getFileName()));
          written.add(folder);
        }
      }
      String file = referee.module().at().source().name();
      entries.add(new IndexPage.Entry(result, folders, history.getOrDefault(file, List.of())));
    }
    replace("index.html", IndexPage.of(entries));
    replace("results.sarif", SarifReport.of(results).text());
    replace("lcov.info", LineCoverage.of(results).lcov());
    return written;
  }

  private void replace(String name, String text) {
    FindingFolder.save(out.resolve(name), text);
  }
}
