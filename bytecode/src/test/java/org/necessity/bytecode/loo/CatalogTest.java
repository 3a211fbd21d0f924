package org.necessity.bytecode.loo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.source.BadInputException;

class CatalogTest {
  private static final String BOX = "class Key {} class Box { field key: Key method open() {} }\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "spec S(b: Box) always inside(b.key)                                    | 0",
        "spec S(b: Box) always exists o.[external(o) && access(o, b.key)]       | 0",
        "spec S(b: Box) always exists o.[calls(o, b.open())]                    | 0",
        "spec S(b: Box) always access(b, b.key)                                 | 0",
        "spec S(b: Box) always exists o.[access(o, b) && access(o, b.key)]      | 1",
        "spec S(b: Box, o: Object) always !calls(o, b.open())                   | 1",
        "class Own { field owner: Object constructor() { this.owner := caller } } | 1",
        "external method ping()                                                 | 1"
      })
  void thereAreAttackersOnlyWhereTheyCanMatter(String declaration, int attackers) {
    assertThat(Driver.compile(BOX + declaration).catalog().attackers()).hasSize(attackers);
  }

  @Test
  void itListsWhatAClientMayCallAndTheConstantsOfCodeAndSpecs() {
    Catalog catalog =
        Driver.compile(
                """
                confined class Ledger { method add() {} }
                class Token { internal constructor() {} method id(): int { return 71 } }
                class Mint { internal method forge() {} method mint(): Token { return new Token() } }
                spec S(m: Mint) always 500 > -3
                """)
            .catalog();

    assertThat(catalog.operations())
        .extracting(Operation::label)
        .containsExactly("Token.id", "new Mint", "Mint.mint");
    assertThat(catalog.constants()).containsExactly(71L, 500L, -3L);
  }

  @Test
  void aLineIsReachedOnlyIfItsStatementBegan() {
    Driver driver =
        new Driver(
            """
            class Gate {
              method pass(n: int) {
                if n == 5 {
                  n := 6
                }
                require n > 5
                n := 7
              }
            }
            """);
    List<List<Long>> compared = new ArrayList<>();
    driver.probes.listen((site, left, right) -> compared.add(List.of(left, right)));

    driver.perform("Gate.pass", driver.make("Gate"), 1);

    BitSet reached = driver.probes.reached();
    assertThat(driver.subject.lines())
        .filteredOn(line -> !reached.get(line.site()))
        .extracting(Subject.Line::number)
        .containsExactly(5, 8);
    assertThat(compared).containsExactly(List.of(1L, 5L), List.of(1L, 5L));
  }

  @Test
  void everyOperationOfAWideModuleReachesItsOwnMethod() {
    int methods = 600;
    Driver driver =
        new Driver(
            IntStream.range(0, methods)
                .mapToObj(i -> "method m%d(): int { return %d }".formatted(i, i))
                .collect(Collectors.joining("\n", "class Wide {", "}")));
    Ref wide = driver.make("Wide");

    for (int i = 0; i < methods; i++) {
      assertThat(driver.done("Wide.m" + i, wide).intResult).isEqualTo(i);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"this.n := this.n * %d + 1", "v%d := this.n + 1"})
  void aMethodTooLargeForTheJvmIsRefusedAtItsPlace(String statement) {
    String body =
        IntStream.range(0, 5000).mapToObj(statement::formatted).collect(Collectors.joining("\n"));

    assertThatThrownBy(() -> Driver.compile("class C { field n: int\nmethod big() {" + body + "}}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("test.loo:3:")
        .hasMessageContaining("too large for the JVM");
  }
}
