package org.necessity.runtime.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;

/** A file means the same however an editor saved it. */
class SavedFilesTest {
  private static final String CLEAN =
      """
      module Café
      include "règles communes.nec"

      class Tür {
        field größe: int // in €
        method öffne(n': int) { this.größe -= n' }
      }
      """;
  private static final String RULES =
      "spec Zu(t: Tür) always !exists u: Tür.[u != t && (u.größe <= -1 || true -> t.größe >= 0)]\n";

  @TempDir Path temporary;

  private LooModule load(String module, String rules, String encoding) throws IOException {
    Path folder = Files.createDirectories(temporary.resolve("my files"));
    Files.write(folder.resolve("my rules.nec"), rules.getBytes(encoding));
    String text = module.replaceFirst("\"r.*\\.nec\"", "\"my rules.nec\"");
    return Loo.load(Files.write(folder.resolve("a module.loo"), text.getBytes(encoding)));
  }

  private void assertReadsAsClean(UnaryOperator<String> change, String encoding)
      throws IOException {
    String saved = Printer.print(load(change.apply(CLEAN), change.apply(RULES), encoding));
    assertThat(saved).contains("größe").isEqualTo(Printer.print(load(CLEAN, RULES, "UTF-8")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeWithAndWithoutAByteOrderMark(String encoding) throws IOException {
    assertReadsAsClean(text -> text, encoding);
    assertReadsAsClean(text -> "\uFEFF" + text, encoding);
  }

  @Test
  void windows1252() throws IOException {
    assertReadsAsClean(text -> text.replace('\'', '’'), "windows-1252");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\n\n", " \t\n", "\n\u200B"})
  void lineEndings(String ending) throws IOException {
    assertReadsAsClean(text -> text.replace("\n", ending), "UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", "\u00A0", "\u202F", "\u3000"})
  void spaces(String space) throws IOException {
    assertReadsAsClean(text -> text.replace(" ", space), "UTF-8");
  }

  @Test
  void decomposedAccents() throws IOException {
    assertReadsAsClean(text -> Normalizer.normalize(text, Normalizer.Form.NFD), "UTF-8");
  }

  @Test
  void thePapersSymbols() throws IOException {
    String[] ascii = {"&&", "||", "!=", "!", "->", "<=", ">=", "exists ", "-1", "'"};
    String[] symbols = {"∧", "∨", "≠", "¬", "→", "≤", "≥", "∃", "−1", "′"};
    assertReadsAsClean(text -> StringUtils.replaceEach(text, ascii, symbols), "UTF-8");
  }

  @Test
  void whatIsNotTextIsRefusedAsSuch() throws IOException {
    Path zip = Files.write(temporary.resolve("a.loo"), new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0});

    assertThatThrownBy(() -> Loo.load(zip)).hasMessageContaining("this is not a text file");
    assertThatThrownBy(() -> Loo.load(temporary)).hasMessageContaining("this is a folder");
    assertThatThrownBy(() -> Loo.load(temporary.resolve("b.loo")))
        .hasMessageContaining("there is no such file");
  }
}
