package org.necessity.runtime.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;

class PrinterTest {
  @ParameterizedTest
  @MethodSource("org.necessity.runtime.Examples#files")
  void examplesParseBackToTheSameTree(Path file) {
    if (Loo.isModule(file)) {
      LooModule module = Loo.load(file);
      LooModule again = Loo.load(new Source("printed", Printer.print(module)));
      assertThat(again.imports()).isEqualTo(module.imports());
      assertThat(again.classes()).isEqualTo(module.classes());
      assertThat(again.externalMethods()).isEqualTo(module.externalMethods());
      assertThat(again.specs()).isEqualTo(module.specs());
    } else {
      Client client = Loo.parseClient(Loo.read(file));
      assertThat(Loo.parseClient(new Source("printed", Printer.print(client)))).isEqualTo(client);
    }
  }

  @Test
  void printsWhatJavaSubjectsNeed() {
    String text =
        """
        client

        class Spy implements java.util.Comparator {
          field seen: Object[]

          method keep(xs: int[][]): java.util.Map.Entry {
            return null
          }
        }

        main {
          a := new java.lang.String[]("a\\"\\n\\u00e9", -1.5E10)
          b := a.class as int[];
          (b as java.util.List).if(b : long[])
        }
        """;
    assertThat(Printer.print(Loo.parseClient(new Source("spy", text)))).isEqualTo(text);
  }
}
