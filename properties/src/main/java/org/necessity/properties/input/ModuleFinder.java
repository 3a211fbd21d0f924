package org.necessity.properties.input;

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
import java.util.function.Consumer;
import org.necessity.properties.report.FileFailure;
import org.necessity.properties.report.FindingFolder;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;

/** Finds the modules that files and folders stand for. */
public final class ModuleFinder {
  private ModuleFinder() {}

  /**
   * Each named file, and the modules in each named folder in order of name; none of them twice. A
   * client that is named beside a module is passed over.
   *
   * @param problems hears of what can't be read, and of a folder with no module
   */
  public static List<Path> under(List<Path> paths, Consumer<BadInputException> problems) {
    Map<Path, Path> modules = new LinkedHashMap<>();
    for (Path path : paths) {
      try {
        for (Path file : Files.isDirectory(path) ? search(path, problems) : List.of(path)) {
          modules.putIfAbsent(Files.isRegularFile(file) ? file.toRealPath() : file, file);
        }
      } catch (IOException e) {
        problems.accept(FileFailure.explain(path.toString(), e));
      }
    }
    // A shell's *.loo takes in the clients that stand beside the modules.
    List<Path> files = List.copyOf(modules.values());
    List<Path> kept = files.stream().filter(file -> paths.size() == 1 || !isClient(file)).toList();
    return kept.isEmpty() ? files : kept;
  }

  private static boolean isClient(Path file) {
    if (!Files.isRegularFile(file)) {
      return false; // A pipe can be read only once.
    }
    try {
      Loo.parseClient(Loo.read(file));
      return true;
    } catch (BadInputException notAClient) {
      return false;
    }
  }

  private static List<Path> search(Path folder, Consumer<BadInputException> problems)
      throws IOException {
    Search search = new Search(folder, problems);
    Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
    if (search.found.isEmpty()) {
      problems.accept(
          new BadInputException(
              Position.of(folder.toString()),
              "there is no module in this folder",
              "a module is a .loo file that starts with `module Name`; `loo init` writes one"));
    }
    return search.found.stream().sorted().toList();
  }

  private static final class Search extends SimpleFileVisitor<Path> {
    private final Path root;
    private final Consumer<BadInputException> problems;
    private final List<Path> found = new ArrayList<>();

    Search(Path root, Consumer<BadInputException> problems) {
      this.root = root;
      this.problems = problems;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      boolean skipped =
          name(folder).startsWith(".") || FindingFolder.isAt(folder) || isBuilt(folder);
      return skipped && !folder.equals(root)
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      String name = name(file).toLowerCase(Locale.ROOT);
      if (attributes.isRegularFile() && name.endsWith(".loo") && !name.startsWith(".")) {
        try {
          if (Loo.isModule(file)) {
            found.add(file);
          }
        } catch (BadInputException e) {
          problems.accept(e);
        }
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      if (!(failure instanceof FileSystemLoopException)) {
        problems.accept(FileFailure.explain(file.toString(), failure));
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
}
