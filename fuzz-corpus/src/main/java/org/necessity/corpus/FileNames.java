package org.necessity.corpus;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;

/**
 * The names of a corpus's files and folders, which are part of its format.
 *
 * <p>A name is short lower-case ASCII that ends in a hash. So it means the same on every file
 * system and in every locale, is never a device such as {@code aux}, and differs for names that
 * differ only in case or accents.
 */
final class FileNames {
  static final String FINDINGS = "findings";
  static final String SEEDS = "seeds";
  static final String EXTENSION = ".loo";

  private static final int READABLE_LENGTH = 40;

  private FileNames() {}

  static String moduleFolder(String module) {
    return readable(module) + hash(Normalizer.normalize(module, Normalizer.Form.NFC), 8);
  }

  static String stem(Label label, String content) {
    return (label.spec() == null ? "" : readable(label.spec())) + hash(content, 16);
  }

  private static String readable(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("[^A-Za-z0-9_]", "")
            .toLowerCase(Locale.ROOT);
    return plain.isEmpty()
        ? ""
        : plain.substring(0, Math.min(plain.length(), READABLE_LENGTH)) + "-";
  }

  private static String hash(String text, int digits) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(digest, 0, digits / 2);
    } catch (NoSuchAlgorithmException everyJvmHasIt) {
      throw new IllegalStateException(everyJvmHasIt);
    }
  }
}
