package org.necessity.properties.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.necessity.properties.search.Finding;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.syntax.Printer;

/** A JUnit 5 test that fails as long as a finding's client breaks its spec. */
record Reproducer(String fileName, String source) {
  private static final Pattern TOP_LEVEL_CLASS =
      Pattern.compile("^(?:public |final )*class (\\w+)", Pattern.MULTILINE);

  /** A class file holds a string of at most 65,535 bytes, and a character takes up to three. */
  private static final int LONGEST_LITERAL = 20_000;

  private static final String LOO_REFEREE = "new org.necessity.runtime.referee.LooReferee(module)";

  /** For the rare attack on Java classes that plain Java can't express. */
  private static final String JAVA_REFEREE =
      "org.necessity.bytecode.Subjects.of(module, getClass().getClassLoader()).referee()";

  private static final String TEMPLATE =
      """
      import static org.junit.jupiter.api.Assertions.fail;

      import org.junit.jupiter.api.Test;
      import org.necessity.runtime.Loo;
      import org.necessity.runtime.referee.Referee;
      import org.necessity.runtime.source.Source;
      import org.necessity.runtime.syntax.Client;
      import org.necessity.runtime.syntax.LooModule;

      /** Fails while the client breaks the spec. It needs org.necessity:%s:%s. */
      class %s {
        private static final String SPEC = "%s";

        private static final String CLIENT =
            %s;

        private static final String MODULE =
            %s;

        @Test
        void theClientDoesNotBreakTheSpec() {
          // To guard a fix, load the module's own file here, with Loo.load(Path).
          LooModule module = Loo.load(new Source("module.loo", MODULE));
          Client client = Loo.parseClient(new Source("client.loo", CLIENT));
          Referee referee = %s;
          referee.check(client).forEach(error -> fail("The client is stale: " + error.render()));
          referee
              .judge(client, module.spec(SPEC).orElseThrow())
              .ifPresent(found -> fail(SPEC + " is violated, with " + found.bindings() + "\\n" + CLIENT));
        }
      }
      """;

  static Reproducer of(Referee referee, Story story) {
    Finding finding = story.finding();
    String name = identifier(story.module().name() + finding.spec().name()) + "Test";
    Optional<String> plainJava = referee.javaTest(finding.client(), finding.spec());
    if (plainJava.isPresent()) {
      String declared =
          TOP_LEVEL_CLASS
              .matcher(plainJava.get())
              .results()
              .map(match -> match.group(1))
              .findFirst()
              .orElse(name);
      return new Reproducer(declared + ".java", plainJava.get());
    }
    boolean isJava = !story.module().imports().isEmpty();
    return new Reproducer(
        name + ".java",
        TEMPLATE.formatted(
            isJava ? "bytecode" : "loo-runtime",
            Version.CURRENT,
            name,
            escape(finding.spec().name()),
            literal(story.markedClient(line -> line, note -> note) + "\n"),
            literal(Printer.print(story.module())),
            isJava ? JAVA_REFEREE : LOO_REFEREE));
  }

  private static String identifier(String name) {
    String ascii = SafeName.of(name).replaceAll("[^A-Za-z0-9]", "");
    return ascii.isEmpty() || Character.isDigit(ascii.charAt(0)) ? "Finding" + ascii : ascii;
  }

  private static String literal(String text) {
    List<String> blocks = new ArrayList<>();
    for (int at = 0; at < text.length(); at += LONGEST_LITERAL) {
      String part = escape(text.substring(at, Math.min(text.length(), at + LONGEST_LITERAL)));
      String whole = part.endsWith("\n") ? part : part + "\\\n";
      blocks.add("\"\"\"\n" + whole.replaceAll("(?m)^(?=.)", "      ") + "      \"\"\"");
    }
    return blocks.size() == 1
        ? blocks.get(0)
        : "String.join(\"\",\n      " + String.join(",\n      ", blocks) + ")";
  }

  /** In ASCII, so that it compiles in any encoding. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        escaped.append('\\').append(c);
      } else if (c > '~') {
        escaped.append(String.format("\\u%04x", (int) c));
      } else if (c < ' ' && c != '\n') {
        escaped.append(String.format("\\%03o", (int) c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
