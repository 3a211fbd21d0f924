package org.necessity.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.necessity.corpus.Contents;
import org.necessity.corpus.Corpus;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Copy into a corpus what it lacks of others.")
final class CorpusMergeCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "INTO", description = "The corpus to add to, or to make.")
  Path into = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FROM",
      description = "A corpus to copy from. It is left as it is.")
  List<Path> from = new ArrayList<>();

  @Override
  public Status run(Terminal terminal) {
    Problems problems = new Problems(terminal);
    Corpus corpus = Files.exists(into) ? CorpusCommand.existing(into) : new Corpus(into);
    for (Path folder : from) {
      problems.attempt(
          folder,
          () -> {
            Contents added = corpus.merge(CorpusCommand.existing(folder));
            added.problems().forEach(problem -> CorpusCommand.refuse(problems, problem));
            long findings =
                added.entries().stream().filter(entry -> entry.label().isFinding()).count();
            terminal.result(
                Palette.printable(
                    "%s: added %s and %s"
                        .formatted(
                            folder,
                            Words.count(findings, "finding"),
                            Words.count(added.entries().size() - findings, "seed"))));
          });
    }
    return problems.status();
  }
}
