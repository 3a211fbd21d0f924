package org.necessity.proofs.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmtTest {
  @Test
  void aTranslationThatGrowsWithoutBoundIsGivenUpAndTheNextIsNot() {
    try (Smt smt = new Smt()) {
      Term atom = smt.fresh(Sort.BOOL);
      assertThatThrownBy(() -> IntStream.range(0, 1_000_000).forEach(i -> atom.not()))
          .isInstanceOf(BeyondReach.class)
          .hasMessageContaining("too large");
      smt.begin();
      try (Query query = new Query(smt, 1000, List.of(atom, atom.not()))) {
        assertThat(query.check(List.of())).isEqualTo(Query.Answer.IMPOSSIBLE);
      }
    }
  }
}
