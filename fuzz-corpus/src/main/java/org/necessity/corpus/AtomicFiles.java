package org.necessity.corpus;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a reader sees all of the old content or all of the new. */
public final class AtomicFiles {
  private static final String PREFIX = ".necessity-";
  private static final String SUFFIX = ".tmp";
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  private AtomicFiles() {}

  /**
   * Writes a file, and the folders above it.
   *
   * @param durable whether to wait for the disk, so that the file also outlasts a power cut
   */
  public static void write(Path file, String content, boolean durable) throws CorpusException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.toAbsolutePath().resolveSibling(PREFIX + unique + SUFFIX);
    Path folder = Objects.requireNonNull(draft.getParent());
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        ByteBuffer bytes = ByteBuffer.wrap(content.getBytes(StandardCharsets.UTF_8));
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
        if (durable) {
          channel.force(true);
        }
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException failure) {
      discard(draft);
      throw new CorpusException(Problem.of(file, "cannot write", failure));
    }
    if (durable) {
      force(folder);
    }
  }

  /** Removes the drafts of killed writers. A recent one may belong to a writer that is alive. */
  static void sweep(Path folder) {
    Instant cutoff = Instant.now().minus(ABANDONED_AFTER);
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
      for (Path draft : drafts) {
        if (Files.getLastModifiedTime(draft).toInstant().isBefore(cutoff)) {
          discard(draft);
        }
      }
    } catch (IOException | DirectoryIteratorException ignored) {
      // Readers pass over drafts, so they can wait for the next sweep.
    }
  }

  private static void discard(Path draft) {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException ignored) {
      // A later sweep removes it.
    }
  }

  private static void force(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException ignored) {
      // Windows cannot open a folder.
    }
  }
}
