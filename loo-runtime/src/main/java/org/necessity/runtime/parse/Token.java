package org.necessity.runtime.parse;

import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Names;

/**
 * One word, literal or symbol.
 *
 * @param text a symbol in ASCII, a word in composed form, a string as written between its quotes
 * @param indent the column of the first token on this token's line
 */
record Token(Kind kind, String text, Position at, int indent) {
  enum Kind {
    WORD,
    SYMBOL,
    INTEGER,
    DECIMAL,
    STRING,
    END
  }

  boolean is(String wordOrSymbol) {
    return kind != Kind.STRING && text.equals(wordOrSymbol);
  }

  boolean isWord() {
    return kind == Kind.WORD;
  }

  boolean isName() {
    return isWord() && !Names.isKeyword(text);
  }

  boolean isNumber() {
    return kind == Kind.INTEGER || kind == Kind.DECIMAL;
  }

  boolean startsLine() {
    return at.column() == indent;
  }

  /** The token as an error names it. */
  String describe() {
    return switch (kind) {
      case END -> "the end of the file";
      case STRING -> "a string";
      case INTEGER, DECIMAL -> "a number";
      case WORD, SYMBOL -> "`" + text + "`";
    };
  }
}
