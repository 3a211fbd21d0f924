package org.necessity.properties.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;

/** What a user is told about a module that does not fit the classes, or classes that can't run. */
class RefusalsTest {
  private static final List<String> SOURCES =
      List.of(
          """
          package shop;
          public class Cart {
            private long total;
            private String owner;
            private java.util.List<Cart> others;
            public int size() { return 0; }
            public void add(int price, Runnable done) {}
          }
          """,
          "package shop; class Hidden { public void poke() {} }",
          "package tax; public class Rate {}",
          "package needy; public class Bill { public void levy(tax.Rate rate) {} }",
          "package lazy; public class Receipt { public void print() { new tax.Rate(); } }",
          "package doomed; public class Config { static final int PORT = Integer.parseInt(\"eighty\"); }",
          "package endless; public class Boot { static { System.exit(1); } }");

  @TempDir static Path scratch;
  private static List<Path> classpath;

  @BeforeAll
  static void compile() throws IOException {
    classpath = Javac.compile(scratch, List.of(), SOURCES);
    Files.delete(classpath.get(0).resolve("tax/Rate.class"));
  }

  private static Subject subject(String text) {
    return Subjects.of(Loo.load(new Source("m.loo", "module M\n" + text)), classpath);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      textBlock =
          """
          import shop.Crat           | m.loo:2:8 | no class `shop.Crat` on the class path | did you mean `Cart`?
          import shop                | m.loo:2:8 | no class `shop`                  | import shop.*
          import shoq.*              | m.loo:2:8 | no class of package `shoq`       | --classpath
          import java.util.List      | m.loo:2:8 | only classes of the JDK          | of your own
          import needy.*             | m.loo:2:8 | need tax.Rate                    | add the jar
          import doomed.*            | m.loo:2:8 | initialiser of doomed.Config     | NumberFormatException
          import endless.*           | m.loo:2:8 | initialiser of endless.Boot      | exits
          import shop.* class A {}   | m.loo:2:15 | can't declare a class           | write it in Java
          """)
  void aBadImportIsExplained(String text, String place, String cause, String remedy) {
    assertThatThrownBy(() -> subject(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(place, cause, remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (c: Crat) always true                     | did you mean `Cart`?
          (c: Cart) always c.totl == 0              | did you mean `total`?
          (c: Cart) always c.others[0].totl == 0    | `Cart` has no field `totl`
          (c: Cart) always c.size == 0              | write `size()`
          (c: Cart) always c.sise() == 0            | did you mean `size`?
          (c: Cart) always c.size(1) == 0           | there is `size()`
          (c: Cart) always c.add(1, null) == 0      | has no result
          (c: Cart) always c.owner == 1             | `String` can't be compared with `int`
          (c: Cart) always c.total                  | expected `bool`, found `int`
          (c: Cart) always inside(c.owner)          | it is never inside
          (c: Cart) always c.others.modCount == 0   | `List` has no public field
          (c: Cart) always Cart.total == 0          | has no static field
          (c: Cart) always calls(_, c.ad(_, _))     | did you mean `add`?
          (c: Cart, n: long) always c.total != n    | write `int`
          always forall s: String.[s != null]       | has no exact answer
          (c: Cart) always d.total == 0             | there is no variable `d`
          """)
  void aSpecIsCheckedAgainstTheClassFiles(String spec, String message) {
    assertThatThrownBy(() -> subject("import shop.*\nspec S " + spec))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("m.loo:3:", message);
  }

  @Test
  void underJUnitAPackageIsImportedWithoutItsTests() throws Exception {
    Path junit = Path.of(Test.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String test =
        "package shop; public class CartTest { @org.junit.jupiter.api.Test public void adds() {} }";
    Path tests = Javac.compile(scratch, List.of(junit), List.of(test)).get(0);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {tests.toUri().toURL(), classpath.get(0).toUri().toURL()})) {
      Subject subject =
          Subjects.of(Loo.load(new Source("m.loo", "module M import shop.*")), loader);
      assertThat(subject.catalog().operations())
          .map(Operation::label)
          .containsExactlyInAnyOrder("new Cart", "Cart.add", "Cart.size");
    }
  }

  @Test
  void aDependencyThatOnlyAMethodNeedsIsNamedWhenItRuns() {
    Subject subject = subject("import lazy.* spec S(r: Receipt) always r != null");
    assertThatThrownBy(() -> Searches.search(subject, 1, 1_000))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("m.loo:2:8", "need tax.Rate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          main { c := new Cart() x := c.total }                   | can read no field `total`
          main { c := new Cart() c.getClass() }                   | can call no method `getClass`
          main { c := new Cart() c.sise() }                       | did you mean `size`?
          main { h := new Hidden() }                              | is not public
          main { t := new Thread() }                              | no constructor of `Thread`
          main { f := new File("x") }                             | no constructor of `File`
          main { System.gc() }                                    | can call no method `gc`
          main { c := new Cart() c.add(1 + 1, null) }             | must be a variable or a literal
          main { while true {} }                                  | has no `while`
          class A implements Cart {} main {}                      | can't implement `Cart`
          class A implements ClassLoader {} main {}               | can't implement `ClassLoader`
          class A implements Runnable { method run(n: int) {} } main {} | write `method run()`
          class A { field f: int } main { a := new A() a.f := 1 } | can write no field `f`
          """)
  void aClientMayUseOnlyWhatIsImportedOrListed(String text, String message) {
    Client client = Loo.parseClient(new Source("c.loo", "client " + text));
    assertThat(subject("import shop.*").referee().check(client))
        .anySatisfy(error -> assertThat(error.render()).contains(message));
  }
}
