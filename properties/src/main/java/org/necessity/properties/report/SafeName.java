package org.necessity.properties.report;

import java.text.Normalizer;

/** Makes a file name, good on every system and in every shell, from any text. */
final class SafeName {
  private static final int LONGEST = 80;

  private SafeName() {}

  /** Different texts may give the same name. */
  static String of(String text) {
    String name =
        Normalizer.normalize(text, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9._-]", "_");
    if (name.length() > LONGEST) {
      name = name.substring(0, LONGEST / 2) + name.substring(name.length() - LONGEST / 2);
    }
    name = name.replaceAll("^[.-]|\\.$|\\.(?=\\.)", "_");
    boolean isWindowsDevice = name.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
    return name.isEmpty() || isWindowsDevice ? "_" + name : name;
  }
}
