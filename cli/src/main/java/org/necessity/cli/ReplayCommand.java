package org.necessity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.Subjects;
import org.necessity.properties.report.FindingFolder;
import org.necessity.properties.report.JsonReport;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.Replay;
import org.necessity.properties.report.TextReport;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    sortOptions = false,
    customSynopsis = {
      "loo replay MODULE CLIENT [OPTIONS]",
      "       loo replay FINDING_DIR [OPTIONS]"
    },
    description = "Run one client against a module's specs, on the exact reference semantics.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  loo replay bank.loo attack.loo --spec Robust",
      "  loo replay findings/Bank.Robust",
      "  loo replay bank-fixed.loo findings/Bank.Robust   is the finding fixed?"
    })
final class ReplayCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "MODULE", description = "A module, or a finding's folder.")
  Path first = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "CLIENT",
      description = "A client, or the finding's folder that holds it.")
  @Nullable Path second;

  @Mixin SpecOption specs = new SpecOption();
  @Mixin ClasspathOption classpath = new ClasspathOption();
  @Mixin FormatOption format = new FormatOption();

  @Override
  public Status run(Terminal terminal) {
    Problems problems = new Problems(terminal);
    Status[] verdict = {Status.OK};
    problems.attempt(first, () -> verdict[0] = replay(terminal));
    if (format.json() && problems.status() != Status.OK) {
      terminal.result(JsonReport.of(problems.diagnostics()).text());
    }
    return problems.status().and(verdict[0]);
  }

  private Status replay(Terminal terminal) throws IOException {
    Path last = second == null ? first : second;
    FindingFolder finding =
        second == null || Files.isDirectory(last) ? FindingFolder.open(last) : null;
    LooModule module = finding != null && second == null ? finding.module() : Loo.load(first);
    Source client = finding == null ? Loo.read(last) : finding.client();
    List<Path> jars = classpath.entries();
    if (finding != null) {
      specs.defaultTo(finding.spec());
      jars = jars.isEmpty() && !module.imports().isEmpty() ? finding.classpath() : jars;
    }
    List<Spec> chosen = specs.in(module);
    specs.requireFound();
    Replay replay = Replay.of(Subjects.of(module, jars).referee(), chosen, client);
    terminal.result(
        format.json()
            ? JsonReport.of(finding == null ? null : finding.seed(), replay).text()
            : TextReport.of(replay, terminal.palette()));
    if (chosen.isEmpty()) {
      terminal.note(Palette.printable(first + ": warning: this module has no spec to check"));
      return Status.INCONCLUSIVE;
    }
    return replay.findings().isEmpty() ? Status.OK : Status.VIOLATED;
  }
}
