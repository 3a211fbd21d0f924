package org.necessity.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Contents;
import org.necessity.corpus.Corpus;
import org.necessity.properties.report.Palette;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A corpus, and the modules that its entries are for. */
final class CorpusArguments {
  @Parameters(index = "0", paramLabel = "DIR", description = "The corpus.")
  Path folder = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "0..*",
      paramLabel = "PATH",
      description = "Its modules, or folders of them. Default: the files that the entries name.")
  List<Path> paths = new ArrayList<>();

  @Mixin ClasspathOption classpath = new ClasspathOption();

  /** The modules. One that only an entry names is passed over if it does not load. */
  List<Subject> subjects(Corpus corpus, Contents contents, Terminal terminal, Problems problems)
      throws IOException {
    List<Path> jars = classpath.entries();
    List<Subject> subjects = new ArrayList<>();
    for (Path file : ModuleFiles.under(paths, problems)) {
      problems.attempt(file, () -> subjects.add(Subjects.of(Loo.load(file), jars)));
    }
    for (Path file : paths.isEmpty() ? corpus.moduleFiles(contents) : List.<Path>of()) {
      try {
        subjects.add(Subjects.of(Loo.load(file), jars));
      } catch (BadInputException unloadable) {
        terminal.note(
            Palette.printable(
                "warning: " + file + ": this module does not load; name it after DIR to see why"));
      }
    }
    return subjects;
  }
}
