package org.necessity.runtime.source;

/**
 * The decoded text of one file.
 *
 * @param name the path as the user gave it, or a label for text that has no file
 * @param text the content, with every line ending as {@code \n}
 */
public record Source(String name, String text) {
  /** The text of a line counted from 1, or nothing past the end. */
  public String line(int number) {
    return number < 1 ? "" : text.lines().skip(number - 1L).findFirst().orElse("");
  }
}
