package org.necessity.bytecode.loo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.necessity.bytecode.programs.RandomModule;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;

class AgreementTest {
  /** A longer hunt: {@code -Dagreement.modules=5000}. */
  private static final int MODULES = Integer.getInteger("agreement.modules", 100);

  private static final int CLIENTS = 3;

  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void randomProgramsRunAlikeOnTheInterpreterAndAsBytecode() {
    for (int seed = 0; seed < MODULES; seed++) {
      RandomModule random = new RandomModule(seed);
      Agreement agreement = new Agreement(random.module(), seen);
      for (int client = 0; client < CLIENTS; client++) {
        agreement.check(random.client((long) seed * CLIENTS + client));
      }
    }

    assertThat(seen).containsKeys("DONE", "REQUIRE", "NULL", "TYPE", "ARITHMETIC", "FUEL");
    assertThat(seen.get("callback")).isGreaterThan(100);
    assertThat(Math.min(seen.get("true"), seen.get("false"))).isGreaterThan(10_000);
  }

  @Test
  void soDoTheExamplesAndTheirWitnesses() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", "examples"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".client.loo")).toList()) {
        String name = StringUtils.substringBefore(file.getFileName().toString(), ".");
        Path module = file.resolveSibling(name + ".loo");
        if (Files.exists(module) && Loo.load(module).imports().isEmpty()) {
          new Agreement(Loo.load(module), seen).check(Loo.parseClient(Loo.read(file)));
        }
      }
    }

    assertThat(seen.get("DONE")).isGreaterThan(15);
  }

  @Test
  void namesThatJavaReservesOrUsesAreNamesLikeAnyOther() {
    check(
        """
        module Names
        external method finalize(static: String): String
        class String { field shape: int  field id: Class  method wait() { this.shape += 1 } }
        class Ref { field holders: int  method exchange(): int { return 1 } }
        class Class {
          field pwd: String
          field pwd': String
          field pwd'': map<String, bool>
          ghost holds: bool = this.pwd != this.pwd'
          method hashCode(): int { return 7 }
          method getClass(goto: String) { this.pwd' := caller.finalize(goto) }
          method toString(): String { return this.pwd' }
        }
        spec Run(c: Class) always !c.holds && !calls(_, c.hashCode())
        """,
        """
        client
        class Main {
          method finalize(s: String): String { s.wait() return s }
          method answer(c: Class, s: String) { c.getClass(s) }
        }
        main {
          c := new Class()  s := new String()  m := new Main()  r := new Ref()
          m.answer(c, s)  void := c.toString()  void.wait()  n := c.hashCode()  r.exchange()
        }
        """);
    assertThat(seen).containsEntry("DONE", 1).containsKey("callback");
  }

  @Test
  void accessSeesTheVariablesOfAModulesFrameThatWaitsForACallback() {
    check(
        """
        module Waiting
        external method ping()
        class Key {}
        class Box {
          method work() { early := new Key()  late := new Key()  keep early  caller.ping()  keep late }
        }
        spec S(b: Box, k: Key) always !access(b, k)
        """,
        """
        client
        class A { method ping() {}  method go(b: Box) { b.work() } }
        main { b := new Box()  a := new A()  a.go(b) }
        """);
    assertThat(seen).containsEntry("callback", 1);
  }

  @Test
  void accessStaysExactWithMoreHoldersThanThereAreBits() {
    check(
        """
        module Crowd
        class Key {}
        spec S(o: Object, k: Key) from access(o, k) to inside(k) onlyIf false
        """,
        """
        client
        class Holder { field key: Key  constructor() { k := new Key()  this.key := k } }
        main { i := 0  while i < 40 { new Holder()  i += 1 } }
        """);
    assertThat(seen).containsEntry("DONE", 1);
  }

  private void check(String module, String client) {
    new Agreement(Loo.load(new Source("module.loo", module)), seen)
        .check(Loo.parseClient(new Source("client.loo", client)));
  }
}
