package org.necessity.runtime.syntax;

import java.util.Set;

/** Which words can be names. */
public final class Names {
  private static final Set<String> KEYWORDS =
      Set.of(
          "_",
          "as",
          "bool",
          "caller",
          "class",
          "constructor",
          "else",
          "exists",
          "external",
          "false",
          "field",
          "forall",
          "ghost",
          "if",
          "int",
          "internal",
          "keep",
          "method",
          "new",
          "null",
          "onlyIf",
          "onlyThrough",
          "require",
          "return",
          "spec",
          "then",
          "this",
          "true",
          "while");

  private Names() {}

  /** Whether a word is reserved. Words such as {@code from} and {@code map} are not. */
  public static boolean isKeyword(String word) {
    return KEYWORDS.contains(word);
  }
}
