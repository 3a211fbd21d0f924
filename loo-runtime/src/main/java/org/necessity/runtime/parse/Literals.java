package org.necessity.runtime.parse;

import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;

/** Gives the tokens of literals their values. */
final class Literals {
  private Literals() {}

  static Expr number(Tokens tokens) {
    Position at = tokens.peek().at();
    String sign = tokens.accept("-") ? "-" : "";
    Token digits = tokens.next();
    if (digits.kind() == Token.Kind.DECIMAL) {
      double value = Double.parseDouble(sign + digits.text());
      if (Double.isInfinite(value)) {
        throw tokens.fail(digits, "this number is too large", "");
      }
      return new Expr.DecimalLit(at, value);
    }
    try {
      return new Expr.IntLit(at, Long.parseLong(sign + digits.text()));
    } catch (NumberFormatException e) {
      throw tokens.fail(
          digits,
          "this number does not fit in 64 bits",
          "an `int` is from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE);
    }
  }

  static Expr text(Tokens tokens) {
    Token token = tokens.next();
    String written = token.text();
    StringBuilder value = new StringBuilder();
    int i = 0;
    while (i < written.length()) {
      char c = written.charAt(i++);
      int escape = c == '\\' ? "\"'\\nrtbf".indexOf(written.charAt(i)) : -1;
      if (c != '\\') {
        value.append(c);
      } else if (escape >= 0) {
        value.append("\"'\\\n\r\t\b\f".charAt(escape));
        i++;
      } else if (written
          .substring(i, Math.min(i + 5, written.length()))
          .matches("u\\p{XDigit}{4}")) {
        value.append((char) Integer.parseInt(written, i + 1, i + 5, 16));
        i += 5;
      } else {
        throw tokens.fail(
            token, "`\\" + written.charAt(i) + "` is not an escape", "write a backslash as `\\\\`");
      }
    }
    return new Expr.TextLit(token.at(), value.toString());
  }
}
