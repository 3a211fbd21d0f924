package org.necessity.properties.junit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.StringUtils;

/** The class path to record in a finding's folder, so that {@code loo replay} can run it. */
final class TestClasspath {
  /** No subject needs these, and a replay refuses to run once a recorded jar has changed. */
  private static final List<String> TEST_TOOLS =
      List.of("org/necessity/", "org/junit/", "net/jqwik/", "org/opentest4j/");

  private TestClasspath() {}

  /** Surefire sets {@code java.class.path} to the test's class path, however it starts the JVM. */
  static List<Path> forSubjects() {
    String entries = System.getProperty("java.class.path", "");
    return Stream.of(StringUtils.split(entries, File.pathSeparator))
        .map(File::new)
        .filter(entry -> entry.isDirectory() || isLibrary(entry))
        .map(File::toPath)
        .toList();
  }

  private static boolean isLibrary(File file) {
    try (ZipFile jar = new ZipFile(file)) {
      return jar.stream()
          .noneMatch(entry -> TEST_TOOLS.stream().anyMatch(entry.getName()::startsWith));
    } catch (IOException notAJar) {
      return false;
    }
  }
}
