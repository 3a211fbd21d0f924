package org.necessity.cli;

import java.io.IOException;
import java.util.List;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Contents;
import org.necessity.corpus.Corpus;
import org.necessity.properties.campaign.Seeds;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "minimize",
    description = "Remove the seeds that add no coverage. Findings and stale entries stay.")
final class CorpusMinimizeCommand implements Subcommand {
  @Mixin CorpusArguments arguments = new CorpusArguments();

  @Override
  public Status run(Terminal terminal) throws IOException {
    Problems problems = new Problems(terminal);
    Corpus corpus = CorpusCommand.existing(arguments.folder);
    Contents contents = corpus.read();
    contents.problems().forEach(problem -> CorpusCommand.refuse(problems, problem));
    List<Subject> subjects = arguments.subjects(corpus, contents, terminal, problems);
    if (subjects.isEmpty() && !contents.entries().isEmpty() && problems.status() == Status.OK) {
      throw Problems.refusal(
          arguments.folder,
          "none of its modules is at hand",
          "name them: loo corpus minimize DIR PATH...");
    }
    for (Subject subject : subjects) {
      Seeds.Pruned pruned =
          Seeds.minimize(
              subject,
              corpus,
              problem -> {
                if (!contents.problems().contains(problem)) {
                  CorpusCommand.warn(terminal, problem);
                }
              });
      terminal.result(
          Palette.printable(
              "module %s: kept %s, removed %s%s"
                  .formatted(
                      subject.referee().module().name(),
                      Words.count(pruned.kept(), "seed"),
                      pruned.removed(),
                      pruned.stale() == 0 ? "" : ", left " + pruned.stale() + " stale")));
    }
    return problems.status();
  }
}
