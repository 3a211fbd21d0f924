package org.necessity.properties.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.necessity.runtime.syntax.Names;

/** The pieces that the HTML reports share. A parameter that is not named as markup is escaped. */
final class Html {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>//[^\n]*+|/\\*.*?\\*/)|(?<text>\"(?:[^\"\\\\\n]++|\\\\.)*+\")"
              + "|(?<number>\\d[\\d_]*+)|(?<word>[\\p{L}_][\\p{L}\\p{N}\\p{M}_]*+'*+)",
          Pattern.DOTALL);
  private static final Set<String> SOFT_KEYWORDS =
      Set.of(
          "module", "client", "include", "import", "main", "always", "access", "inside", "calls");

  private static final Pattern OPERAND = Pattern.compile(" +(?:[\\p{L}\\d(]|!(?!=))");

  private Html() {}

  /** A whole page. Its policy lets the browser run our script and load nothing. */
  static String page(String title, String bodyMarkup, String script) {
    String digest = Base64.getEncoder().encodeToString(sha256().digest(script.getBytes(UTF_8)));
    return """
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
        <link rel="icon" href="data:,">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        %s
        <script>%s</script>
        </body>
        </html>
        """
        .formatted(digest, text(title), resource("report.css"), bodyMarkup, script);
  }

  static String text(String text) {
    return Palette.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  static String code(String text) {
    return "<code>" + text(text) + "</code>";
  }

  /** One of our own sentences, in which backticks stand around code. */
  static String prose(String text) {
    return text(text).replaceAll("`([^`]*)`", "<code>$1</code>");
  }

  /** Loo with its comments, keywords and literals coloured. No element spans two lines. */
  static String highlight(String loo) {
    StringBuilder markup = new StringBuilder();
    int done = 0;
    for (Matcher token = TOKEN.matcher(loo); token.find(); done = token.end()) {
      markup.append(text(loo.substring(done, token.start())));
      String word = token.group("word");
      if (word != null
          && !Names.isKeyword(word)
          && !SOFT_KEYWORDS.contains(word)
          && !opensClause(word, loo, token.end())) {
        markup.append(text(word));
      } else {
        String kind =
            word != null ? "keyword" : token.group("comment") != null ? "comment" : "literal";
        String open = "<span class=\"" + kind + "\">";
        markup
            .append(open)
            .append(text(token.group()).replace("\n", "</span>\n" + open))
            .append("</span>");
      }
    }
    return markup.append(text(loo.substring(done))).toString();
  }

  /** These words are also common as names, which punctuation or an operator follows. */
  private static boolean opensClause(String word, String loo, int end) {
    return word.matches("from|to|next")
        && OPERAND.matcher(loo).region(end, loo.length()).lookingAt();
  }

  /** Numbered lines of Loo, each with the style class and the trailing markup given for it. */
  static String listing(
      String loo, IntFunction<String> styleOfLine, IntFunction<String> markupAfterLine) {
    StringBuilder markup = new StringBuilder("<ol class=\"listing\">\n");
    int number = 0;
    for (String line : highlight(loo).lines().toList()) {
      number++;
      markup.append("<li class=\"").append(styleOfLine.apply(number)).append("\">");
      markup.append(line).append(markupAfterLine.apply(number)).append("</li>\n");
    }
    return markup.append("</ol>\n").toString();
  }

  static String resource(String name) {
    try (InputStream bytes = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      // A checkout may have changed the line ends, and a browser hashes the script without CRs.
      return new String(bytes.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
