package org.necessity.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.necessity.properties.report.Palette;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.LooModule;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code PATH...} and {@code --spec}: what a search is to attack. */
final class ModuleOptions {
  @Parameters(arity = "1..*", paramLabel = "PATH", description = "A module, or a folder of them.")
  List<Path> paths = List.of();

  @Mixin SpecOption specs = new SpecOption();

  /** The modules that have a chosen spec. Every error in the input shows before any search. */
  List<LooModule> load(Terminal terminal, Problems problems) {
    return load(terminal, problems, module -> false);
  }

  /** The same, and unless specs were chosen, the modules that are wanted though they have none. */
  List<LooModule> load(Terminal terminal, Problems problems, Predicate<LooModule> wanted) {
    List<LooModule> modules = new ArrayList<>();
    for (Path file : ModuleFiles.under(paths, problems)) {
      problems.attempt(
          file,
          () -> {
            LooModule module = Loo.load(file);
            if (!specs.in(module).isEmpty() || (specs.all() && wanted.test(module))) {
              modules.add(module);
            } else if (specs.all()) {
              terminal.note(
                  Palette.printable(file + ": warning: this module has no spec to check"));
            }
          });
    }
    if (problems.status() == Status.OK) {
      specs.requireFound();
    }
    return modules;
  }
}
