package org.necessity.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footerHeading = "%nExample:%n",
    footer = "  source <(loo completion)")
final class CompletionCommand implements Subcommand {
  @Override
  public Status run(Terminal terminal) {
    terminal.result(AutoComplete.bash("loo", Main.parser("")));
    return Status.OK;
  }
}
