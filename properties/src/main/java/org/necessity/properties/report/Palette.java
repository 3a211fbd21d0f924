package org.necessity.properties.report;

/** Whether text reports use colour. */
public enum Palette {
  PLAIN,
  ANSI;

  public String bad(String text) {
    return paint("1;31", text);
  }

  public String good(String text) {
    return paint("32", text);
  }

  public String warning(String text) {
    return paint("33", text);
  }

  public String strong(String text) {
    return paint("1", text);
  }

  public String faint(String text) {
    return paint("2", text);
  }

  /** The text with control characters spelt out, so that it can't steer a terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean reordersText = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (reordersText || (Character.isISOControl(c) && c != '\n' && c != '\t')) {
        safe.append(String.format("\\u%04x", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  private String paint(String code, String text) {
    return this == PLAIN ? printable(text) : "\033[" + code + "m" + printable(text) + "\033[0m";
  }
}
