package org.necessity.corpus;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.necessity.runtime.syntax.LooModule;

/**
 * A folder of entries for any number of modules. It is made when the first entry is saved.
 *
 * <pre>
 * bankb-5f0c9a1e/findings/robustb-0d1c7be2a95f3c44.loo
 * bankb-5f0c9a1e/seeds/7c01e4b9d2a6f358.loo
 * </pre>
 */
public final class Corpus {
  private final Path root;

  public Corpus(Path root) {
    this.root = root;
  }

  /** The part of the corpus that belongs to a module. */
  public Shelf shelf(LooModule module) {
    return shelf(module.name(), module.sources().isEmpty() ? "" : module.sources().get(0).name());
  }

  Shelf shelf(String module, String moduleFile) {
    return new Shelf(this, module, existing(Path.of(""), moduleFile).map(this::origin).orElse(""));
  }

  /** Every module's entries. */
  public Contents read() {
    EntryReader reader = new EntryReader();
    for (Path folder : reader.list(root)) {
      if (Files.isDirectory(folder)) {
        reader.readFolder(folder.resolve(FileNames.FINDINGS), () -> false);
        reader.readFolder(folder.resolve(FileNames.SEEDS), () -> false);
      }
    }
    return reader.contents();
  }

  /**
   * Copies in the entries of another corpus, which is left as it is.
   *
   * @return the entries that were new here, and those that could not be read or written
   */
  public Contents merge(Corpus other) {
    Contents theirs = other.read();
    List<Entry> added = new ArrayList<>();
    List<Problem> problems = new ArrayList<>(theirs.problems());
    for (Entry entry : theirs.entries()) {
      Label label = entry.label();
      String origin = other.moduleFile(label.origin()).map(this::origin).orElse(label.origin());
      try {
        Saved saved =
            save(new Label(label.module(), origin, label.spec(), label.unshrunk()), entry.text());
        if (saved.isNew()) {
          added.add(saved.entry());
        }
      } catch (CorpusException unsaved) {
        problems.add(unsaved.problem());
      }
    }
    return new Contents(added, problems);
  }

  /** An entry that is now on disk, and whether it was not before. */
  public record Saved(Entry entry, boolean isNew) {}

  Saved save(Label label, String client) throws CorpusException {
    String content = EntryFormat.write(label, EntryFormat.normalise(client));
    Path folder = folder(label.module(), label.isFinding());
    String stem = FileNames.stem(label, content);
    for (int copy = 1; ; copy++) {
      Path file = folder.resolve(stem + (copy == 1 ? "" : "-" + copy) + FileNames.EXTENSION);
      if (content.getBytes(StandardCharsets.UTF_8).length > EntryReader.MAX_BYTES) {
        throw EntryReader.tooLarge(file);
      }
      Optional<String> present = present(file);
      // A truncated copy is repaired. Anything else under this name is someone's edit, and stays.
      if (present.filter(content::startsWith).isPresent()) {
        boolean isNew = !present.get().equals(content);
        if (isNew) {
          AtomicFiles.write(file, content, label.isFinding());
        }
        return new Saved(EntryFormat.read(file, content), isNew);
      }
    }
  }

  /** What is under a name: no text if the name is free, and empty if it can't be read. */
  private static Optional<String> present(Path file) {
    try {
      return Optional.of(Files.exists(file) ? EntryReader.content(file).orElse("") : "");
    } catch (CorpusException unreadable) {
      return Optional.empty();
    }
  }

  Path folder(String module, boolean findings) {
    return root.resolve(FileNames.moduleFolder(module))
        .resolve(findings ? FileNames.FINDINGS : FileNames.SEEDS);
  }

  /** The files of the modules that entries were saved for, as far as they are still there. */
  public List<Path> moduleFiles(Contents contents) {
    return contents.entries().stream()
        .map(entry -> entry.label().origin())
        .distinct()
        .flatMap(origin -> moduleFile(origin).stream())
        .distinct()
        .toList();
  }

  /** The file that an origin names, if it is still there. */
  Optional<Path> moduleFile(String origin) {
    return existing(root, origin);
  }

  private static Optional<Path> existing(Path base, String name) {
    try {
      Path file = base.toAbsolutePath().resolve(name).normalize();
      return Files.isRegularFile(file) ? Optional.of(file) : Optional.empty();
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  private String origin(Path moduleFile) {
    Path base = root.toAbsolutePath().normalize();
    if (!Objects.equals(base.getRoot(), moduleFile.getRoot())) {
      return "";
    }
    return base.relativize(moduleFile).toString().replace(base.getFileSystem().getSeparator(), "/");
  }
}
