package org.necessity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.Subjects;
import org.necessity.corpus.Corpus;
import org.necessity.properties.campaign.Campaign;
import org.necessity.properties.campaign.CampaignReports;
import org.necessity.properties.campaign.CampaignResult;
import org.necessity.properties.campaign.Shard;
import org.necessity.properties.campaign.Target;
import org.necessity.properties.report.Json;
import org.necessity.properties.report.JsonReport;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.TextReport;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.ModuleResult;
import org.necessity.runtime.syntax.LooModule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "campaign",
    sortOptions = false,
    description = "Search for hours on all cores, saving to a corpus that the next run resumes.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  loo campaign specs --time 8h --corpus corpus --out reports",
      "  loo campaign specs --time 2h --corpus corpus --shard 1/4"
    })
final class CampaignCommand implements Subcommand {
  @Mixin ModuleOptions modules = new ModuleOptions();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "How long to search, for all modules together, such as 10m or 8h.")
  @Nullable Duration time;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Search for N steps in all, instead of for a time.")
  @Nullable Long steps;

  @Option(
      names = "--corpus",
      required = true,
      paramLabel = "DIR",
      description = "Resume from this folder, and save findings and seeds to it.")
  Path corpus = Path.of("");

  @Mixin SearchOptions search = new SearchOptions();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do part I of N, counted from 1, as one job of a CI matrix.")
  String shard = Shard.WHOLE.toString();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write a folder for each finding, index.html, summary.json and junit.xml.")
  @Nullable Path out;

  @Mixin ClasspathOption classpath = new ClasspathOption();
  @Mixin FormatOption format = new FormatOption();

  private final CampaignEngine engine;
  private @Nullable CampaignResult result;

  CampaignCommand() {
    this(CampaignCommand::runHere);
  }

  CampaignCommand(CampaignEngine engine) {
    this.engine = engine;
  }

  private static CampaignResult runHere(CampaignEngine.Job job) {
    int workers = job.workers().orElse(Runtime.getRuntime().availableProcessors());
    job.log().accept("searching with " + workers + (workers == 1 ? " worker" : " workers"));
    return Campaign.run(
        job.targets(),
        new Check.Settings(job.seed(), job.budget(), workers),
        job.corpus(),
        job.listener(),
        job.interrupt());
  }

  @Override
  public Status run(Terminal terminal) {
    return Interruption.deferredFor(
        interrupt -> {
          Problems problems = new Problems(terminal);
          problems.attempt("loo campaign", () -> conduct(terminal, problems, interrupt));
          if (result == null && format.json()) {
            terminal.result(JsonReport.of(problems.diagnostics()).text());
          }
          List<ModuleResult> results = result == null ? List.of() : result.modules();
          Status least = results.isEmpty() ? Status.INCONCLUSIVE : Status.OK;
          return results.stream().map(Status::of).reduce(problems.status().and(least), Status::and);
        });
  }

  private void conduct(Terminal terminal, Problems problems, BooleanSupplier interrupt)
      throws IOException, InterruptedException {
    Budget budget = budget();
    Shard part = shard();
    long seed = part.seed(search.seed());
    OptionalInt workers =
        search.workers == null ? OptionalInt.empty() : OptionalInt.of(search.workers(1));
    List<Path> jars = classpath.entries();
    List<Target> targets = new ArrayList<>();
    for (LooModule module : part.of(modules.load(terminal, problems))) {
      if (!interrupt.getAsBoolean()) {
        problems.attempt(
            module.at().source().name(),
            () -> targets.add(new Target(Subjects.of(module, jars), modules.specs.in(module))));
      }
    }
    boolean refused = targets.isEmpty() || !engine.toleratesBadModules();
    if (refused && problems.status() != Status.OK) {
      return;
    }
    if (Files.exists(corpus) && !Files.isDirectory(corpus)) {
      throw new NotDirectoryException(corpus.toString());
    } else if (out != null && !Files.isDirectory(out)) {
      Files.createDirectories(out);
    }
    CampaignReports reports = out == null ? null : new CampaignReports(out, jars);
    CampaignLog log = new CampaignLog(terminal, reports);
    log.line("campaign with seed " + seed + " on " + corpus);
    CampaignResult ended =
        engine.run(
            new CampaignEngine.Job(
                targets,
                seed,
                budget,
                workers,
                new Corpus(corpus),
                jars,
                log,
                log::line,
                interrupt));
    log.close();
    result = ended;
    for (CampaignResult.Fault fault : ended.faults()) {
      problems.attempt(fault.subject().referee().module().at().source().name(), fault::rethrow);
    }
    Json summary = CampaignReports.summary(seed, part, ended, problems.diagnostics());
    terminal.result(format.json() ? summary.text() : text(ended, terminal.palette()));
    if (reports != null) {
      log.line("wrote " + reports.write(ended, summary, problems.diagnostics()));
    }
  }

  private static String text(CampaignResult ended, Palette palette) {
    StringBuilder text = new StringBuilder();
    ended.modules().forEach(module -> text.append(TextReport.of(module, palette)).append('\n'));
    return text.append(ended.interrupted() ? "Interrupted after " : "")
        .append(ended.last().totals())
        .append(".\n")
        .append(TextReport.summary(ended.modules(), palette))
        .toString();
  }

  private Budget budget() {
    if (time == null && steps == null) {
      throw Problems.refusal("loo campaign", "it needs a budget", "add --time, as in --time 8h");
    }
    return SearchOptions.budget(time, steps);
  }

  private Shard shard() {
    try {
      return Shard.parse(shard);
    } catch (IllegalArgumentException e) {
      throw Problems.refusal("--shard", String.valueOf(e.getMessage()), "");
    }
  }
}
