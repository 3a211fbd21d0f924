package org.necessity.corpus;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Gathers entries from folders, and a problem for each file that is not a whole entry. */
final class EntryReader {
  static final int MAX_BYTES = 1 << 20;

  private final List<Entry> entries = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  Contents contents() {
    return new Contents(List.copyOf(entries), List.copyOf(problems));
  }

  /** Reads a folder's entries, unless told to stop. */
  void readFolder(Path folder, BooleanSupplier stop) {
    for (Path file : list(folder)) {
      if (stop.getAsBoolean()) {
        return;
      }
      if (file.toString().endsWith(FileNames.EXTENSION)) {
        try {
          Optional<String> content = content(file);
          if (content.isPresent()) {
            entries.add(EntryFormat.read(file, content.get()));
          }
        } catch (CorpusException unreadable) {
          problems.add(unreadable.problem());
        }
      }
    }
  }

  /** What a folder holds, sorted, without hidden files. A missing folder holds nothing. */
  List<Path> list(Path folder) {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, "[!.]*")) {
      stream.forEach(files::add);
    } catch (NoSuchFileException missing) {
      return List.of();
    } catch (IOException failure) {
      problems.add(Problem.of(folder, "cannot list", failure));
    } catch (DirectoryIteratorException failure) {
      problems.add(Problem.of(folder, "cannot list", Objects.requireNonNull(failure.getCause())));
    }
    Collections.sort(files);
    return files;
  }

  /** A file's normalised text; empty if it is gone, as another process may have pruned it. */
  static Optional<String> content(Path file) throws CorpusException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      // Opening a pipe would wait for ever.
      if (!attributes.isRegularFile()) {
        throw new CorpusException(file, "not a corpus entry: it is not a plain file");
      }
      if (attributes.size() > MAX_BYTES) {
        throw tooLarge(file);
      }
      byte[] bytes = Files.readAllBytes(file);
      return Optional.of(
          EntryFormat.normalise(
              StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()));
    } catch (NoSuchFileException gone) {
      return Optional.empty();
    } catch (CharacterCodingException garbled) {
      throw new CorpusException(file, "damaged or truncated: it is not valid UTF-8");
    } catch (IOException failure) {
      throw new CorpusException(Problem.of(file, "cannot read", failure));
    }
  }

  static CorpusException tooLarge(Path file) {
    return new CorpusException(file, "larger than the 1 MiB that an entry may take");
  }
}
