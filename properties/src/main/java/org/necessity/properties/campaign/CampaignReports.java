package org.necessity.properties.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.necessity.corpus.AtomicFiles;
import org.necessity.corpus.CorpusException;
import org.necessity.properties.report.FindingFolder;
import org.necessity.properties.report.Json;
import org.necessity.properties.report.JsonReport;
import org.necessity.properties.report.ReportFolder;
import org.necessity.properties.search.Effort;
import org.necessity.properties.search.Finding;
import org.necessity.properties.search.ModuleResult;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Position;

/**
 * The folder of a campaign's reports: those of a check, with coverage over time, and also {@code
 * summary.json} and {@code junit.xml}. Its methods throw {@link BadInputException} if a file can't
 * be written.
 */
public final class CampaignReports {
  private final ReportFolder folder;
  private final Map<String, List<ReportFolder.Sample>> history = new HashMap<>();
  private long nextSample;

  /** Reports under {@code out}, for modules whose Java classes come from {@code classpath}. */
  public CampaignReports(Path out, List<Path> classpath) {
    folder = new ReportFolder(out, classpath);
  }

  /** The JSON of {@code loo check}, with a {@code campaign} member added. */
  public static Json summary(
      long seed, Shard shard, CampaignResult result, List<Diagnostic> errors) {
    Progress last = result.last();
    return JsonReport.of(seed, result.modules(), errors)
        .with(
            "campaign",
            new Json()
                .with("shard", shard.toString())
                .with("interrupted", result.interrupted())
                .with("millis", last.elapsed().toMillis())
                .with("steps", last.steps())
                .with("stepsPerSecond", last.stepsPerSecond())
                .with("coverage", last.coverage()));
  }

  /** Notes the coverage, ever more rarely: a night takes about 200 samples. */
  public synchronized void sample(Progress progress) {
    long millis = progress.elapsed().toMillis();
    if (millis >= nextSample) {
      nextSample = millis + millis / 20 + 100;
      for (ModuleResult module : progress.modules()) {
        String file = module.subject().referee().module().at().source().name();
        Effort effort = module.effort();
        history
            .computeIfAbsent(file, first -> new ArrayList<>())
            .add(new ReportFolder.Sample(millis, effort.steps(), effort.features()));
      }
    }
  }

  /** Writes one finding's folder, so that nobody need wait for the end to read it. */
  public synchronized Path write(ModuleResult module, Finding finding) {
    return FindingFolder.write(
        folder.out(), module.subject().referee(), finding, module.seed(), folder.classpath());
  }

  /** Writes every report, and gives the page to start reading at. */
  public synchronized Path write(CampaignResult result, Json summary, List<Diagnostic> errors) {
    nextSample = 0;
    sample(result.last());
    save("summary.json", summary.text());
    save("junit.xml", JUnitXml.of(result.modules(), errors));
    folder.write(result.modules(), history);
    return folder.out().resolve("index.html");
  }

  private void save(String name, String text) {
    Path file = folder.out().resolve(name);
    try {
      AtomicFiles.write(file, text, false);
    } catch (CorpusException e) {
      throw new BadInputException(Position.of(file.toString()), e.problem().reason(), "");
    }
  }
}
