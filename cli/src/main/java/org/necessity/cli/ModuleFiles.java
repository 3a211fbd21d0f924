package org.necessity.cli;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.necessity.properties.report.FindingFolder;
import org.necessity.runtime.Loo;

/** Finds the modules that {@code PATH...} stands for. */
final class ModuleFiles extends SimpleFileVisitor<Path> {
  private final Path root;
  private final Problems problems;
  private final List<Path> found = new ArrayList<>();

  private ModuleFiles(Path root, Problems problems) {
    this.root = root;
    this.problems = problems;
  }

  /** Each named file, and the modules in each named folder in order of name; none of them twice. */
  static List<Path> under(List<Path> paths, Problems problems) {
    Map<Path, Path> modules = new LinkedHashMap<>();
    for (Path path : paths) {
      problems.attempt(
          path,
          () -> {
            for (Path file : Files.isDirectory(path) ? search(path, problems) : List.of(path)) {
              modules.putIfAbsent(Files.isRegularFile(file) ? file.toRealPath() : file, file);
            }
          });
    }
    return List.copyOf(modules.values());
  }

  private static List<Path> search(Path folder, Problems problems) throws IOException {
    ModuleFiles search = new ModuleFiles(folder, problems);
    Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
    if (search.found.isEmpty()) {
      throw Problems.refusal(
          folder,
          "there is no module in this folder",
          "a module is a .loo file that starts with `module Name`; `loo init` writes one");
    }
    return search.found.stream().sorted().toList();
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    boolean skipped = name(folder).startsWith(".") || FindingFolder.isAt(folder) || isBuilt(folder);
    return skipped && !folder.equals(root)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    String name = name(file).toLowerCase(Locale.ROOT);
    if (attributes.isRegularFile() && name.endsWith(".loo") && !name.startsWith(".")) {
      problems.attempt(
          file,
          () -> {
            if (Loo.isModule(file)) {
              found.add(file);
            }
          });
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    if (!(failure instanceof FileSystemLoopException)) {
      problems.attempt(
          file,
          () -> {
            throw failure;
          });
    }
    return FileVisitResult.CONTINUE;
  }

  /** A build's output holds copies of the modules among its resources. */
  private static boolean isBuilt(Path folder) {
    List<String> buildFiles =
        switch (name(folder)) {
          case "target" -> List.of("pom.xml");
          case "build" -> List.of("build.gradle", "build.gradle.kts");
          default -> List.of();
        };
    return buildFiles.stream().map(folder::resolveSibling).anyMatch(Files::exists);
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
