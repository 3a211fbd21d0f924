package org.necessity.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.syntax.LooModule;

/** Names, order, and mistakes in the writing of proofs. */
class LibraryTest {
  private static final String MODULE =
      """
      class A {
        field n: int
        method up(by: int) { require by > 0; this.n += by }
        internal method hidden() {}
      }
      spec S(a: A) always a.n >= 0
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          lemma L always false by L # the proof is circular: L -> L
          lemma L always false by M lemma M always false by IfConseq(L) # circular: L -> M -> L
          lemma L always false by Valid using L # the proof is circular
          proof S by L lemma L(a: A) always a.n >= 0 by S # the proof is circular
          lemma L always true by Vaild # did you mean `Valid`?
          lemma L always true by Valid(Step) # takes 0 premises, not 1
          lemma L always true by Valid[x := 1] # only a lemma has parameters
          lemma L always true by M(Valid) lemma M always true by Valid # takes no premises
          lemma L always true by M[x := 1] lemma M always true by Valid # has no parameter `x`
          lemma L always true by M[x := true] lemma M(x: int) always true by Valid # does not cover
          lemma L always true by M[x := y] lemma M(x: int) always true by Valid # no variable `y`
          lemma L always true by Valid using Step # is a rule
          lemma L always true by Valid using M lemma M true => Enc(true) by Enc # `always` lemmas
          lemma L(a: A) always a.m > 0 by Valid # has no field `m`
          lemma L(a: B) always true by Valid # there is no class `B`
          lemma L(a: A) always a.n by Valid # expected `bool`
          lemma L(a: A) always calls(_, a.nothing(..)) by Valid # no such method
          lemma L(a: A) {true} a.hidden() {false} by Hoare # no `A.hidden` that a client can run
          lemma L(a: A) {true} a.up() {false} by Hoare # has the parameters `(by: int)`
          lemma L(a: A) {true} a.up(true) {false} by Hoare # can't be compared
          lemma L(a: A) {true} a.up(a.n) {false} by Hoare # parameters, literals or `_`
          lemma L(a: A) {true} a := a.up(_) {false} by Hoare # names both the result and a parameter
          lemma L(a: A) {r == null} r := a.up(_) {true} by Hoare # no variable `r`
          lemma L(a: A) {true} a.up(_) {true} by Step # it proves only claims
          lemma L(a: A) always true by Hoare # it proves only `{P}
          lemma L(a: A) always true by IfTrans(End, End) # state it as a lemma
          lemma L(a: A) from true next false onlyIf false by If1Classical # has a conjunct `calls
          """)
  void aMistakeIsExplained(String proofs, String message) {
    assertThat(Modules.outcome(MODULE + proofs)).startsWith("rejected test.loo:").contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          proof T by Valid # there is no spec `T`
          proof S by Valid proof S by Induction # has two proofs
          lemma S always true by Valid # already names
          lemma Step always true by Valid # already names
          lemma L(x: int, x: bool) always true by Valid # have the same name
          lemma L always true # there is no way to assume a lemma
          """)
  void aClashOfNamesIsBadInput(String proofs, String message) {
    assertThatThrownBy(() -> Prover.check(Modules.of(MODULE + proofs)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theOrderOfConjunctsAndTheNamesOfBoundVariablesDoNotMatter() {
    String proofs =
        """
        lemma L(b: A) always (forall y: A.[y.n >= 0]) && b.n > -1 by M[a := b]
        lemma M(a: A) always a.n > -1 && forall x: A.[x.n >= 0] by Induction
        """;
    assertThat(Modules.outcome(MODULE + proofs)).isEqualTo("proved");
  }

  @Test
  void anInstanceDoesNotCaptureABoundVariable() {
    String proofs =
        """
        lemma M(a: A) always exists b: A.[b == a] by Valid
        lemma L(b: A) always forall c: A.[c == b] by M[a := b]
        """;
    assertThat(Modules.outcome(MODULE + proofs)).contains("gives: always exists b': A.[b' == b]");
  }

  @Test
  void aSpecWithNoProofIsNoAssumption() {
    LooModule module = Modules.of(MODULE + "lemma L(a: A) always a.n != -1 by Valid using S");
    Ruling unproved = Prover.check(module).ruling("L");
    assertThat(unproved.verdict()).isEqualTo(Ruling.Verdict.UNKNOWN);
    assertThat(unproved.failure().lemma()).isEqualTo("S");
    assertThat(Prover.search(module).ruling("L").isProved()).isTrue();
  }

  @Test
  void choosingASpecChecksOnlyWhatItRestsOn() {
    LooModule module =
        Modules.of(
            MODULE
                + """
                spec T always false
                proof S by L
                lemma L(a: A) always a.n >= 0 by Induction
                lemma Broken always false by Valid
                """);
    ProofReport report = Prover.prove(module, module.specs().subList(0, 1), false);
    assertThat(report.all()).extracting(Ruling::name).containsExactly("L", "S");
    assertThat(report.all()).allMatch(Ruling::isProved);
  }

  @Test
  void aLongChainOfLemmasIsChecked() {
    String chain =
        IntStream.range(0, 1900)
            .mapToObj(i -> "lemma L%d always true by L%d\n".formatted(i, i + 1))
            .collect(Collectors.joining());
    assertThat(
            Modules.outcome(
                "lemma L always true by L0\n" + chain + "lemma L1900 always true by Valid"))
        .isEqualTo("proved");
  }

  @Test
  void javaSubjectsAreUnknown() {
    assertThat(Modules.outcome("import java.util.BitSet\nspec L always true"))
        .startsWith("unknown")
        .contains("not Java classes");
  }
}
