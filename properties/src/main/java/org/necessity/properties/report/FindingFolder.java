package org.necessity.properties.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.necessity.corpus.AtomicFiles;
import org.necessity.corpus.CorpusException;
import org.necessity.properties.search.Finding;
import org.necessity.runtime.Loo;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.LooModule;

/**
 * A folder that holds all there is to know of one finding, and that replays wherever it is moved.
 */
public final class FindingFolder {
  private static final String CLIENT = "client.loo";
  private static final String MODULE = "module";

  private final Path folder;
  private final Manifest manifest;

  private FindingFolder(Path folder, Manifest manifest) {
    this.folder = folder;
    this.manifest = manifest;
  }

  /**
   * Writes a finding's folder under {@code out}. It replaces an earlier finding for the same spec
   * of the same file, and nothing else.
   *
   * @param classpath what the module was loaded from, if it is a Java subject
   * @throws BadInputException if a file can't be written
   */
  public static Path write(
      Path out, Referee referee, Finding finding, long seed, List<Path> classpath) {
    LooModule module = referee.module();
    ModuleCopy copy = ModuleCopy.of(module);
    List<ClasspathEntry> jars =
        module.imports().isEmpty()
            ? List.of()
            : classpath.stream().map(ClasspathEntry::of).toList();
    Manifest manifest =
        new Manifest(
            module.name(),
            finding.spec().name(),
            module.at().source().name(),
            MODULE + "/" + copy.sources().get(0).name(),
            seed,
            jars);
    Path folder = placeFor(out, manifest);
    Story story = new Story(referee, finding);
    Reproducer test = Reproducer.of(referee, story);
    Reproduction reproduction =
        new Reproduction(String.valueOf(folder.getFileName()), test.fileName(), seed, jars);
    save(folder.resolve(Manifest.FILE), JsonReport.violation(manifest.json(), finding).text());
    for (Source source : copy.sources()) {
      save(folder.resolve(MODULE).resolve(source.name()), source.text());
    }
    save(folder.resolve(CLIENT), finding.text());
    save(folder.resolve(test.fileName()), test.source());
    save(folder.resolve("report.md"), MarkdownReport.of(story, reproduction));
    save(folder.resolve("report.html"), HtmlReport.of(story, reproduction, copy.sources()));
    return folder;
  }

  /** Whether a folder is meant as a finding's, intact or not. */
  public static boolean isAt(Path folder) {
    return Files.isRegularFile(folder.resolve(Manifest.FILE));
  }

  /** Opens a folder that this release or an earlier one wrote. */
  public static FindingFolder open(Path folder) {
    if (!isAt(folder)) {
      throw new BadInputException(
          Position.of(folder.toString()),
          Files.exists(folder)
              ? "this is not a finding's folder: it has no " + Manifest.FILE
              : "there is no such folder",
          "name a folder that `loo check --out` wrote, or two files: loo replay MODULE CLIENT");
    }
    return new FindingFolder(folder, Manifest.read(read(folder, folder.resolve(Manifest.FILE))));
  }

  public LooModule module() {
    return Loo.load(
        read(folder, folder.resolve(path(manifest.source()))), name -> read(folder, Path.of(name)));
  }

  public Source client() {
    return read(folder, folder.resolve(CLIENT));
  }

  /** The name of the spec that the client broke. */
  public String spec() {
    return manifest.spec();
  }

  /** The seed of the search that found the client. */
  public long seed() {
    return manifest.seed();
  }

  /**
   * The class path of a Java subject, where it was when the finding was made.
   *
   * @throws BadInputException naming all that is needed, if a part is gone or a jar has changed
   */
  public List<Path> classpath() {
    List<Path> entries = manifest.classpath().stream().map(entry -> path(entry.path())).toList();
    for (int i = 0; i < entries.size(); i++) {
      if (!manifest.classpath().get(i).isAt(entries.get(i))) {
        List<String> needs = manifest.classpath().stream().map(ClasspathEntry::describe).toList();
        throw new BadInputException(
            Position.of(folder.toString()),
            "this finding needs " + String.join(", ", needs),
            "say where with --classpath; " + entries.get(i) + " is gone or has changed");
      }
    }
    return entries;
  }

  static void save(Path file, String text) {
    try {
      AtomicFiles.write(file, text, false);
    } catch (CorpusException e) {
      throw new BadInputException(Position.of(file.toString()), e.problem().reason(), "");
    }
  }

  private static Path placeFor(Path out, Manifest manifest) {
    String name = SafeName.of(manifest.module() + "." + manifest.spec());
    for (int attempt = 1; ; attempt++) {
      Path folder = out.resolve(attempt == 1 ? name : name + "-" + attempt);
      if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS) || holdsSameSpec(folder, manifest)) {
        return folder;
      }
    }
  }

  private static boolean holdsSameSpec(Path folder, Manifest manifest) {
    try {
      return open(folder).manifest.hasSameSpecAs(manifest);
    } catch (BadInputException notOurs) {
      return false;
    }
  }

  private Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          Position.of(folder.resolve(Manifest.FILE).toString()),
          "`" + text + "` is not a valid path",
          "");
    }
  }

  /** A folder may come from a stranger, so it can't make us read, and quote, any other file. */
  private static Source read(Path folder, Path file) {
    try {
      if (!file.toRealPath().startsWith(folder.toRealPath()) || !Files.isRegularFile(file)) {
        throw new BadInputException(
            Position.of(file.toString()), "this is not a file inside the finding's folder", "");
      }
    } catch (IOException e) {
      throw FileFailure.explain(file.toString(), e);
    }
    return Loo.read(file);
  }
}
