package org.necessity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Corpus;
import org.necessity.properties.campaign.CorpusCheck;
import org.necessity.properties.report.JsonReport;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.ReportFolder;
import org.necessity.properties.report.TextReport;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.ModuleResult;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    sortOptions = false,
    description = "Search for a client that breaks a spec, and shrink it.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  loo check bank.loo",
      "  loo check bank.loo --spec Robust --time 1m",
      "  loo check specs --out findings --corpus corpus",
      "  loo check specs --seed 7 --steps 1000000 --format json",
      "  loo check bank.loo --classpath target/classes"
    })
final class CheckCommand implements Subcommand {
  private static final int MOST_WORKERS_BY_DEFAULT = 8;

  @Mixin ModuleOptions input = new ModuleOptions();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "How long to search each module, such as 500ms, 10s or 5m. Default: 3s.")
  @Nullable Duration time;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Search each module for N steps instead. With a seed, the run repeats exactly.")
  @Nullable Long steps;

  @Mixin SearchOptions search = new SearchOptions();

  @Option(
      names = "--corpus",
      paramLabel = "DIR",
      description = "Start from the clients saved here, and save new findings.")
  @Nullable Path corpus;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write a folder for each finding, an index page, SARIF and LCOV.")
  @Nullable Path out;

  @Mixin ClasspathOption classpath = new ClasspathOption();
  @Mixin FormatOption format = new FormatOption();

  @Override
  public Status run(Terminal terminal) {
    Problems problems = new Problems(terminal);
    List<ModuleResult> results = new ArrayList<>();
    problems.attempt("loo check", () -> checkAll(terminal, problems, results));
    if (format.json()) {
      terminal.result(JsonReport.of(search.seed(), results, problems.diagnostics()).text());
    }
    Status nothingChecked = results.isEmpty() ? Status.INCONCLUSIVE : Status.OK;
    return results.stream()
        .map(Status::of)
        .reduce(problems.status().and(nothingChecked), Status::and);
  }

  private void checkAll(Terminal terminal, Problems problems, List<ModuleResult> results)
      throws IOException {
    Check.Settings settings =
        new Check.Settings(search.seed(), SearchOptions.budget(time, steps), workers());
    List<Path> jars = classpath.entries();
    List<LooModule> modules = input.load(terminal, problems);
    if (out != null && !Files.isDirectory(out)) {
      // Better to fail now than after a long search.
      Files.createDirectories(out);
    }
    for (LooModule module : modules) {
      problems.attempt(
          module.at().source().name(),
          () -> {
            terminal.progress("searching " + module.name() + ", seed " + search.seed() + " ...");
            ModuleResult result = check(Subjects.of(module, jars), settings, terminal);
            terminal.progress("");
            results.add(result);
            if (!format.json()) {
              terminal.result(TextReport.of(result, terminal.palette()) + "\n");
            }
          });
    }
    if (!format.json() && !results.isEmpty()) {
      terminal.result(TextReport.summary(results, terminal.palette()));
      if (out == null
          && terminal.live()
          && results.stream().map(Status::of).anyMatch(Status.VIOLATED::equals)) {
        terminal.note("With --out DIR, each attack is also written as a report and a JUnit test.");
      }
    }
    if (out != null && !results.isEmpty()) {
      for (Path folder : new ReportFolder(out, jars).write(results, Map.of())) {
        terminal.note(Palette.printable("wrote " + folder));
      }
      terminal.note(Palette.printable("wrote " + out.resolve("index.html")));
    }
  }

  private ModuleResult check(Subject subject, Check.Settings settings, Terminal terminal) {
    List<Spec> chosen = input.specs.in(subject.referee().module());
    return corpus == null
        ? Check.run(subject, chosen, settings, List.of(), List.of())
        : CorpusCheck.run(
            subject,
            chosen,
            settings,
            new Corpus(corpus),
            problem -> CorpusCommand.warn(terminal, problem));
  }

  /** A budget of steps is for repeating a run, which takes a single worker. */
  private int workers() {
    int half = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    return search.workers(steps != null ? 1 : Math.min(half, MOST_WORKERS_BY_DEFAULT));
  }
}
