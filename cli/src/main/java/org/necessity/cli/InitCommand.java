package org.necessity.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.ShellCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Write a first module with a spec, and a bug for `loo check` to find.",
    footerHeading = "%nExamples:%n",
    footer = {"  loo init", "  loo init specs", "  loo init specs/first.loo"})
final class InitCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A new .loo file, or the folder for wallet.loo. Default: this folder.")
  Path path = Path.of("");

  @Override
  public Status run(Terminal terminal) throws IOException {
    boolean namesFile = path.toString().endsWith(".loo") && !Files.isDirectory(path);
    Path file = namesFile ? path : path.resolve("wallet.loo");
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw Problems.refusal(file, "this file exists already", "name another: loo init NAME.loo");
    }
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (InputStream starter = InitCommand.class.getResourceAsStream("wallet.loo")) {
      Files.copy(Objects.requireNonNull(starter), file);
    }
    terminal.result(
        Palette.printable(
            "Wrote %s. It has a bug; to find it, run:\n\n  %s"
                .formatted(file, ShellCommand.of("check", file))));
    return Status.OK;
  }
}
