package org.necessity.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Problem;
import org.necessity.properties.report.Palette;
import picocli.CommandLine.Command;

@Command(
    name = "corpus",
    description = "List, merge or minimize saved findings and seeds.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  loo corpus list --help",
      "  loo corpus merge --help",
      "  loo corpus minimize --help"
    },
    subcommands = {CorpusListCommand.class, CorpusMergeCommand.class, CorpusMinimizeCommand.class})
final class CorpusCommand {
  /** A corpus that must be there already: a mistyped name is not an empty corpus. */
  static Corpus existing(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw Problems.refusal(
          folder,
          Files.exists(folder) ? "this is a file, not a corpus" : "there is no such corpus",
          "a corpus is the folder given to --corpus");
    }
    return new Corpus(folder);
  }

  static void warn(Terminal terminal, Problem problem) {
    terminal.note(Palette.printable("warning: " + problem.message()));
  }

  /** Where the corpus itself is the input, a file that can't be used is an error. */
  static void refuse(Problems problems, Problem problem) {
    problems.attempt(
        problem.file(),
        () -> {
          throw Problems.refusal(problem.file(), problem.reason(), "");
        });
  }
}
