package org.necessity.cli;

import java.nio.file.Path;
import java.util.List;
import org.necessity.properties.input.ModuleFinder;

/** Finds the modules that {@code PATH...} stands for. */
final class ModuleFiles {
  private ModuleFiles() {}

  static List<Path> under(List<Path> paths, Problems problems) {
    return ModuleFinder.under(paths, problems::refuse);
  }
}
