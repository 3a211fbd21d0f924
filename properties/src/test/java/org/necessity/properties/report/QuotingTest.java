package org.necessity.properties.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuotingTest {
  @ParameterizedTest
  @CsvSource({
    "../x, _._x",
    "a/b\\c, a_b_c",
    "-rf, _rf",
    "NUL.txt, _NUL.txt",
    "'', _",
    "Société., Societe_"
  })
  void aFileNameStaysInItsFolderOnEverySystem(String text, String name) {
    assertThat(SafeName.of(text)).isEqualTo(name);
  }

  @Test
  void markdownCodeOutlastsItsBackticks() {
    assertThat(Markdown.code("a``b\nc")).isEqualTo("``` a``b c ```");
    assertThat(Markdown.cell("a || b")).isEqualTo("`a \\|\\| b`");
    assertThat(Markdown.block("text", "```\n# x")).isEqualTo("````text\n```\n# x\n````\n");
    assertThat(Markdown.prose("`<i>` <b>@me [x]")).isEqualTo("`<i>` \\<b\\>\\@me \\[x\\]");
  }

  @Test
  void aStringLiteralCannotLeaveHtml() {
    assertThat(Html.highlight("x := \"</script>\""))
        .isEqualTo("x := <span class=\"literal\">&quot;&lt;/script&gt;&quot;</span>");
    assertThat(new Json().with("a", "</script><!--").textForScript()).doesNotContain("<");
  }

  @Test
  void aPathIsOneWordOfASuggestedCommand() {
    assertThat(ShellCommand.of("replay", Path.of("it's $(x)")))
        .isEqualTo("loo replay 'it'\\''s $(x)'");
    assertThat(ShellCommand.of("check", Path.of("-a.loo"))).isEqualTo("loo check ./-a.loo");
  }

  @Test
  void textCannotSteerATerminal() {
    assertThat(Palette.ANSI.strong("\033[2J" + (char) 0x202E))
        .isEqualTo("\033[1m\\u001b[2J\\u202e\033[0m");
  }

  @Test
  void numbersReadTheSameInEveryLocale() {
    assertThat(Words.count(1_234_567, "step")).isEqualTo("1,234,567 steps");
    assertThat(Stream.of(999L, 1_250L, 61_000L, 28_800_000L).map(Words::time))
        .containsExactly("999 ms", "1.2 s", "1 min 1 s", "8 h 0 min");
    assertThat(Stream.of(1, 12, 23, 111).map(Words::ordinal))
        .containsExactly("1st", "12th", "23rd", "111th");
    assertThat(Words.ranges(new TreeSet<>(Set.of(3, 7, 8, 9)))).isEqualTo("3, 7-9");
  }
}
