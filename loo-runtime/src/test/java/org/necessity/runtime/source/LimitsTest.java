package org.necessity.runtime.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.necessity.runtime.Loo;
import org.necessity.runtime.Trial;
import org.necessity.runtime.referee.LooReferee;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

class LimitsTest {
  private static final int FAR = 20_000;

  private static LooModule load(Function<String, @Nullable String> files) {
    Function<String, @Nullable Source> sources =
        name -> files.apply(name) == null ? null : new Source(name, files.apply(name));
    return Loo.load(sources.apply("a.loo"), sources);
  }

  private static String numbered(int count, String pattern, String separator) {
    return IntStream.range(0, count)
        .mapToObj(pattern::formatted)
        .collect(Collectors.joining(separator));
  }

  /** Each way to nest, to a given depth. */
  static Stream<IntFunction<String>> nestings() {
    String inClass = "class C { field c: C field m: map<int, int> ";
    return Stream.of(
        n -> "spec S always " + "(".repeat(n) + "true" + ")".repeat(n),
        n -> "spec S always " + "!".repeat(n) + "true",
        n -> "spec S always " + "true -> ".repeat(n) + "true",
        n -> "spec S(n: int) always n == 0" + " + n".repeat(n),
        n -> "spec S(n: int) always n == 0" + " && n < 1".repeat(n),
        n -> "spec S always " + "exists o.[".repeat(n) + "true" + "]".repeat(n),
        n -> inClass + "} spec S(c: C) always c == c" + ".c".repeat(n),
        n -> inClass + "} spec S(c: C) always 0 == " + "c.m[".repeat(n) + "0" + "]".repeat(n),
        n -> inClass + "method m() { " + "if true {".repeat(n) + "}".repeat(n) + "}}",
        n -> inClass + "method m() { " + "if true {} else ".repeat(n) + "{} }}",
        n -> inClass + "method m() { x := this" + " as C".repeat(n) + "}}",
        n -> inClass + "field f: " + "map<int, ".repeat(n) + "int" + ">".repeat(n) + "}");
  }

  @ParameterizedTest
  @MethodSource("nestings")
  void nestingWorksUpToItsLimitAndIsRefusedPastIt(IntFunction<String> nested) {
    Trial trial = Trial.of(nested.apply(Limits.NESTING - 5), "main {}");
    assertThat(Printer.print(trial.module())).startsWith("module M");
    for (Spec spec : trial.module().specs()) {
      assertThat(new LooReferee(trial.module()).narrate(trial.client(), spec)).hasSizeLessThan(2);
    }

    assertThatThrownBy(() -> Trial.load(nested.apply(FAR)))
        .hasMessageContaining("module:1:")
        .hasMessageContaining("nests deeper than the limit of 500")
        .message()
        .hasSizeLessThan(600);
  }

  @Test
  void longListsAndNamesAreRefused() {
    assertThatThrownBy(() -> Trial.load(numbered(FAR, "class C%d {}", " ")))
        .hasMessageContaining("more than the limit of 2000 declarations");
    assertThatThrownBy(() -> Trial.load("class C {" + numbered(FAR, "field f%d: int", " ") + "}"))
        .hasMessageContaining("more than the limit of 2000 members");
    assertThatThrownBy(() -> Trial.load("spec S(" + numbered(65, "p%d", ",") + ") always true"))
        .hasMessageContaining("longer than the limit of 64 names");
    assertThatThrownBy(() -> Trial.load("spec S(" + numbered(13, "p%d", ",") + ") always true"))
        .hasMessageContaining("more than the limit of 12 parameters");
    assertThatThrownBy(() -> Trial.load("class " + "C".repeat(FAR) + " {}"))
        .hasMessageContaining("longer than the limit of 200 characters");
  }

  @Test
  void aLargeFileIsRefused() {
    assertThatThrownBy(() -> SourceFiles.decode("big.loo", new byte[Limits.FILE_SIZE + 1]))
        .hasMessageStartingWith("big.loo: error: the file is larger than the limit of 4 MiB");
  }

  @Test
  void onlySoManyErrorsAreShown() {
    assertThatThrownBy(() -> Trial.load(numbered(100, "spec S%d always x", "\n")))
        .isInstanceOfSatisfying(
            BadInputException.class, e -> assertThat(e.diagnostics()).hasSize(Limits.ERRORS));
  }

  @Test
  void anIncludeCycleIsRefusedWhereItCloses() {
    Map<String, String> files =
        Map.of("a.loo", "module A include \"x/b.nec\"", "x/b.nec", "\ninclude \"../a.loo\"");

    assertThatThrownBy(() -> load(files::get))
        .hasMessageStartingWith(
            "x/b.nec:2:9: error: these includes form a cycle: a.loo -> x/b.nec -> a.loo");
  }

  @Test
  void aFileThatIsIncludedTwiceIsReadOnce() {
    Map<String, String> files =
        Map.of(
            "a.loo", "module A include \"b.nec\" include \"./c.nec\"",
            "b.nec", "include \"c.nec\"",
            "c.nec", "class C {}");

    assertThat(load(files::get).classes()).hasSize(1);
  }

  @Test
  void anEndlessChainOfIncludesIsRefused() {
    assertThatThrownBy(() -> load(name -> "module A include \"deeper/a.loo\""))
        .hasMessageContaining("includes nest deeper than the limit of 32");
  }

  @Test
  void aMissingIncludeIsRefusedWhereItIsNamed() {
    assertThatThrownBy(() -> load(Map.of("a.loo", "module A include \"b.nec\"")::get))
        .hasMessageStartingWith("a.loo:1:18: error: there is no file `b.nec` to include");
  }
}
