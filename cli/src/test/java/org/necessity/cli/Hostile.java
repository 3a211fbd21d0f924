package org.necessity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A module whose file names, names and comments would do harm if any output took them for more than
 * text.
 */
final class Hostile {
  static final String COMMENT =
      "</script><img src=x onerror=alert(1)> ``` \"\"\" \\u0022 ${x} %s $1 */ \033[2J <!--";

  private Hostile() {}

  /** Writes the module, and what it includes from outside its own folder. */
  static Path module(Path folder) throws IOException {
    Path home = Files.createDirectories(folder.resolve("it's <b> `here`"));
    Files.writeString(
        folder.resolve("-a <i>&'.nec"),
        "// "
            + COMMENT
            + "\nspec Café'(end: Ünï') always end.__proto__ == 0 || end.__proto__ < 0\n");
    return Files.writeString(
        home.resolve("\"$(x)\" <script>.loo"),
        """
        module CON
        include "../-a <i>&'.nec"
        // include "../nothing.nec" %s
        class Ünï' {
          field __proto__: int
          method end() { this.__proto__ := 1 }
        }
        """
            .formatted(COMMENT));
  }
}
