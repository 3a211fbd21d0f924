package org.necessity.cli;

import java.util.ArrayList;
import java.util.List;
import org.necessity.proofs.ProofReport;
import org.necessity.proofs.Prover;
import org.necessity.proofs.Ruling;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Proofs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prove",
    sortOptions = false,
    description = "Check the proofs that no client breaks a spec, or search for them.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  loo prove bank.loo",
      "  loo prove bank.loo --auto",
      "  loo prove specs --spec Robust --format json"
    })
final class ProveCommand implements Subcommand {
  @Mixin ModuleOptions input = new ModuleOptions();

  @Option(
      names = "--auto",
      description = "Search for a proof of each spec that has none, and print it.")
  boolean auto;

  @Mixin FormatOption format = new FormatOption();

  @Override
  public Status run(Terminal terminal) {
    Problems problems = new Problems(terminal);
    List<ProofReport> reports = new ArrayList<>();
    problems.attempt("loo prove", () -> proveAll(terminal, problems, reports));
    if (format.json()) {
      terminal.result(ProofOutput.json(reports, problems.diagnostics()).text());
    } else if (!reports.isEmpty()) {
      terminal.result(ProofOutput.summary(reports));
    }
    Status nothingProved = reports.isEmpty() ? Status.INCONCLUSIVE : Status.OK;
    return reports.stream()
        .flatMap(report -> report.all().stream())
        .map(ProveCommand::status)
        .reduce(problems.status().and(nothingProved), Status::and);
  }

  private void proveAll(Terminal terminal, Problems problems, List<ProofReport> reports) {
    for (LooModule module :
        input.load(terminal, problems, each -> !each.proofs().equals(Proofs.NONE))) {
      problems.attempt(
          module.at().source().name(),
          () -> {
            terminal.progress("proving " + module.name() + " ...");
            ProofReport report = Prover.prove(module, input.specs.in(module), auto);
            terminal.progress("");
            reports.add(report);
            if (!format.json()) {
              terminal.result(ProofOutput.text(report, terminal.palette()) + "\n");
            }
          });
    }
  }

  private static Status status(Ruling ruling) {
    return switch (ruling.verdict()) {
      case PROVED -> Status.OK;
      case REJECTED -> Status.VIOLATED;
      case UNKNOWN -> Status.INCONCLUSIVE;
    };
  }
}
