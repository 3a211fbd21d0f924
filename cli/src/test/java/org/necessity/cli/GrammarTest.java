package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Applies the TextMate grammar's one-line rules as an editor does: the earliest match wins. */
class GrammarTest {
  private static final Path GRAMMAR = Path.of("../editors/vscode/loo.tmLanguage.json");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from a.balance == bal | from | keyword.control",
        "onlyIf !inside(a.pwd) | onlyIf | keyword.control",
        "onlyIf !inside(a.pwd) | inside | support.function",
        "method pay(from: Account) | from | variable.other",
        "x := node.next | next | variable.other",
        "this.pwd := pwd' | pwd' | variable.other",
        "x := interest | interest | variable.other",
        "x := 1_000 // if | // if | comment.line",
        "x := 1_000 | 1_000 | constant.numeric",
        "x := new Société() | Société | entity.name.type",
        "a ∧ b | ∧ | keyword.operator"
      })
  void givesEachTokenItsScope(String line, String token, String scope) throws IOException {
    assertThat(scopes(line).get(token)).startsWith(scope);
  }

  private static Map<String, String> scopes(String line) throws IOException {
    JsonNode rules = new ObjectMapper().readTree(GRAMMAR.toFile()).get("patterns");
    Map<String, String> scopes = new HashMap<>();
    for (int at = 0; at < line.length(); ) {
      int end = at + 1;
      for (JsonNode rule : rules) {
        Matcher match = Pattern.compile(rule.path("match").asText("(?!)")).matcher(line);
        if (match.find(at) && match.start() == at) {
          scopes.put(match.group(), rule.path("name").asText());
          end = match.end();
          break;
        }
      }
      at = end;
    }
    return scopes;
  }
}
