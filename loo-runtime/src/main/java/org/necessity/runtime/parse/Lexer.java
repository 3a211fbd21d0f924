package org.necessity.runtime.parse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.necessity.runtime.source.Limits;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.source.Source;

/** Splits text into tokens, reading the paper's symbols and a word processor's as their ASCII. */
final class Lexer {
  private static final Set<String> PAIRS =
      Set.of(":=", "+=", "-=", "==", "!=", "<=", ">=", "&&", "||", "->", "=>");
  private static final String SINGLES = "(){}[],;:.?+-*/%<>=!&|";
  private static final String PRIMES = "'′’‘´";
  private static final String QUOTES = "\"“”„";

  private final Source source;
  private final String text;
  private final Problems problems;
  private final List<Token> tokens = new ArrayList<>();
  private int index;
  private int line = 1;
  private int lineStart;
  private int indent;

  private Lexer(Source source, Problems problems) {
    this.source = source;
    this.text = source.text();
    this.problems = problems;
  }

  /** The tokens of a file, the last of which is its end. */
  static List<Token> scan(Source source, Problems problems) {
    Lexer lexer = new Lexer(source, problems);
    while (lexer.index < lexer.text.length()) {
      lexer.next();
    }
    List<Token> tokens = lexer.tokens;
    Position end =
        tokens.isEmpty() ? new Position(source, 1, 1) : after(tokens.get(tokens.size() - 1));
    tokens.add(new Token(Token.Kind.END, "", end, 0));
    return tokens;
  }

  private static Position after(Token token) {
    Position at = token.at();
    return new Position(at.source(), at.line(), at.column() + token.text().length());
  }

  private void next() {
    int c = text.codePointAt(index);
    if (isSpace(c)) {
      skipTo(index + Character.charCount(c));
    } else if (text.startsWith("//", index)) {
      skipLine();
    } else if (text.startsWith("/*", index)) {
      blockComment();
    } else if (isDigit(index)) {
      number();
    } else if (Character.isLetter(c) || c == '_' || c == '$') {
      word();
    } else if (QUOTES.indexOf(c) >= 0) {
      string();
    } else {
      symbol(c);
    }
  }

  /** No-break and zero-width spaces count, and so does the end-of-file mark of old editors. */
  private static boolean isSpace(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT
        || c == 0x1A;
  }

  private void blockComment() {
    int end = text.indexOf("*/", index + 2);
    if (end < 0) {
      problems.report(here(), "this comment is never closed", "end it with `*/`");
    }
    skipTo(end < 0 ? text.length() : end + 2);
  }

  private void word() {
    Position at = here();
    int start = index;
    skipNameParts();
    String name = text.substring(start, index);
    if (name.length() > Limits.NAME_LENGTH) {
      name = name.substring(0, Limits.NAME_LENGTH + 1);
    }
    StringBuilder word =
        new StringBuilder(isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC));
    for (; PRIMES.indexOf(charAt(index)) >= 0 || charAt(index) == '″'; index++) {
      word.append(charAt(index) == '″' ? "''" : "'");
    }
    if (word.length() > Limits.NAME_LENGTH) {
      problems.report(
          at, "this name is longer than the limit of " + Limits.NAME_LENGTH + " characters", "");
      word.setLength(Limits.NAME_LENGTH);
    }
    add(Token.Kind.WORD, word.toString(), at);
  }

  private static boolean isAscii(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private void skipNameParts() {
    while (index < text.length()) {
      int c = text.codePointAt(index);
      boolean part =
          (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c))
              || c == '$'
              || (c >= '₀' && c <= '₉');
      if (!part) {
        return;
      }
      index += Character.charCount(c);
    }
  }

  private void number() {
    Position at = here();
    int start = index;
    skipDigits();
    int whole = index;
    if (charAt(index) == '.' && isDigit(index + 1)) {
      index++;
      skipDigits();
    }
    int sign = charAt(index + 1) == '-' || charAt(index + 1) == '+' ? 1 : 0;
    if ((charAt(index) == 'e' || charAt(index) == 'E') && isDigit(index + 1 + sign)) {
      index += 1 + sign;
      skipDigits();
    }
    int end = index;
    skipNameParts();
    if (index > end) {
      problems.report(
          at,
          "this is neither a number nor a name",
          "write a number in decimal, with no suffix: `1_000`");
    }
    add(
        end == whole ? Token.Kind.INTEGER : Token.Kind.DECIMAL,
        text.substring(start, end).replace("_", ""),
        at);
  }

  private void skipDigits() {
    while (isDigit(index) || charAt(index) == '_') {
      index++;
    }
  }

  private void string() {
    Position at = here();
    String closers = charAt(index) == '"' ? "\"" : QUOTES;
    int start = ++index;
    while (charAt(index) != '\n' && closers.indexOf(charAt(index)) < 0) {
      index += charAt(index) == '\\' && charAt(index + 1) != '\n' ? 2 : 1;
    }
    add(Token.Kind.STRING, text.substring(start, index), at);
    if (charAt(index) == '\n') {
      problems.report(at, "this string is never closed", "end it with `\"` on the same line");
    } else {
      index++;
    }
  }

  private void symbol(int c) {
    Position at = here();
    String symbol = ascii(c);
    index += Character.charCount(c);
    String pair = symbol + ascii(charAt(index));
    if (symbol.length() == 1 && PAIRS.contains(pair)) {
      index++;
      symbol = pair;
    }
    if (!symbol.isEmpty()) {
      add(Character.isLetter(symbol.charAt(0)) ? Token.Kind.WORD : Token.Kind.SYMBOL, symbol, at);
      return;
    }
    String shown =
        Character.isISOControl(c) ? String.format("U+%04X", c) : "`" + Character.toString(c) + "`";
    problems.report(at, "the character " + shown + " means nothing here", Habits.forCharacter(c));
    skipLine();
  }

  /** The symbol or keyword that a character stands for; empty if none. */
  private static String ascii(int c) {
    return switch (c) {
      case '∧' -> "&&";
      case '∨' -> "||";
      case '¬' -> "!";
      case '→', '⟶' -> "->";
      case '⇒', '⟹' -> "=>";
      case '≠' -> "!=";
      case '≤', '⩽' -> "<=";
      case '≥', '⩾' -> ">=";
      case '≔' -> ":=";
      case '−', '–', '‐', '‑' -> "-";
      case '×', '∗' -> "*";
      case '∀' -> "forall";
      case '∃' -> "exists";
      default -> SINGLES.indexOf(c) >= 0 ? Character.toString(c) : "";
    };
  }

  private void add(Token.Kind kind, String value, Position at) {
    if (indent == 0) {
      indent = at.column();
    }
    tokens.add(new Token(kind, value, at, indent));
  }

  private void skipLine() {
    while (charAt(index) != '\n') {
      index++;
    }
  }

  private void skipTo(int end) {
    for (; index < end; index++) {
      if (text.charAt(index) == '\n') {
        line++;
        lineStart = index + 1;
        indent = 0;
      }
    }
  }

  private boolean isDigit(int at) {
    return charAt(at) >= '0' && charAt(at) <= '9';
  }

  /** The end of the text reads as the end of a line. */
  private char charAt(int at) {
    return at < text.length() ? text.charAt(at) : '\n';
  }

  private Position here() {
    return new Position(source, line, index - lineStart + 1);
  }
}
