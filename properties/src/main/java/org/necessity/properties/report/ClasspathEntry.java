package org.necessity.properties.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;

/**
 * A jar or a class folder that a finding on a Java subject was made with.
 *
 * @param path where it was on the machine that made the finding
 * @param sha256 the digest of a jar; empty for a folder
 */
record ClasspathEntry(String name, String path, String sha256) {
  static ClasspathEntry of(Path entry) {
    Path absolute = entry.toAbsolutePath().normalize();
    return new ClasspathEntry(
        String.valueOf(absolute.getFileName()),
        absolute.toString(),
        Files.isRegularFile(entry) ? digest(entry) : "");
  }

  /**
   * Whether this is what a path holds now. Class folders change with every build, so any will do.
   */
  boolean isAt(Path entry) {
    return Files.exists(entry) && of(entry).sha256.equals(sha256);
  }

  Json json() {
    return new Json().with("name", name).with("path", path).with("sha256", sha256);
  }

  String describe() {
    return name + (sha256.isEmpty() ? " (a folder of classes)" : " (SHA-256 " + sha256 + ")");
  }

  private static String digest(Path jar) {
    MessageDigest digest = Html.sha256();
    try (InputStream bytes = new DigestInputStream(Files.newInputStream(jar), digest)) {
      bytes.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw FileFailure.explain(jar.toString(), e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
