package org.necessity.generators.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.runtime.syntax.Printer;

/** Integers that can't be lowered alone, nor in pairs. */
class TiedIntegersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x > 5000 && x % 89 == 17 && y * 7 + z == x && y - z == 314 | 131335168022, 16416896042, 16416895728 | 5446, 720, 406
          x > 100 && y > 200 && 17 * x + 23 * y - 31 * z == 1009     | 206824430, 237, 113419992              | 102, 203, 174
          z < -9 && x + y + z == 0 && 3 * x - 2 * y == 5             | 2000001, 2999999, -5000000             | 5, 5, -10
          """)
  void endAtTheLeastSolution(String guard, String found, String least) {
    Bench bench =
        Bench.of(
            """
            class Gate { field open: bool  method push(x: int, y: int, z: int) { this.open := %s } }
            spec Shut(g: Gate) always !g.open
            """
                .formatted(guard));

    Shrunk shrunk = bench.shrink("main { g := new Gate() g.push(" + found + ") }");

    assertThat(Printer.print(shrunk.client())).contains("gate.push(" + least + ")");
  }
}
