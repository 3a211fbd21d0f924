package org.necessity.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The modules and clients under {@code examples/}. */
public final class Examples {
  public static final Path ROOT = Path.of("..", "examples");

  private Examples() {}

  public static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files.filter(file -> file.toString().endsWith(".loo")).sorted().toList();
    }
  }
}
