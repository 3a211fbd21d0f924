package org.necessity.generators.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SimplicityTest {
  @Test
  void statementsCountFirstThenClassesThenLiterals() {
    List<Simplicity> ascending =
        Stream.of(
                "main { x.m(0, 0) }",
                "main { x.m(0, 1) }",
                "main { x.m(1, 0) }",
                "main { x.m(0, -1) }",
                "main { x.m(2, 0) }",
                "main { x.m(9223372036854775807, 0) }",
                "main { x.m(-9223372036854775808, 0) }",
                "main { x.m(9223372036854775807, 9223372036854775807, 9223372036854775807) }",
                "class A {} main { x.m(0, 0) }",
                "main { x.m() x.m() }",
                "main { if true { x.m() x.m() } }")
            .map(text -> Simplicity.of(Bench.client(text)))
            .toList();

    assertThat(ascending).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void namesDoNotCount() {
    assertThat(Simplicity.of(Bench.client("main { a := new A() keep a }")))
        .isEqualTo(Simplicity.of(Bench.client("main { account := new A() keep account }")));
  }
}
