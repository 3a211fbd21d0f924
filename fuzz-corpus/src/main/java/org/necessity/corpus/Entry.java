package org.necessity.corpus;

import java.nio.file.Path;
import org.necessity.runtime.source.Source;

/**
 * A client in a corpus. It is whole, but need not compile against today's module.
 *
 * @param text the client, without the lines that the corpus adds
 */
public record Entry(Path file, Label label, String text) {
  /** The client for the parser, with each line where it is in the file. */
  public Source source() {
    return new Source(file.toString(), "\n" + text);
  }
}
