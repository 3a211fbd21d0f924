package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.necessity.bytecode.Subjects;
import org.necessity.properties.report.FindingFolder;
import org.necessity.properties.report.Replay;
import org.necessity.runtime.Loo;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.LooModule;

/** A finding on a jar, whose attack needs a string full of markup. */
class JavaFindingTest {
  @TempDir Path folder;

  @Test
  void recordsItsJarAndKeepsItsStringsAsText() throws IOException {
    Path jar = jar();
    Path module =
        Files.writeString(
            folder.resolve("m.loo"), "module M import shop.Door spec Shut(d: Door) always !d.open");
    Path out = folder.resolve("out");
    Run run =
        Run.loo(
            "check",
            module,
            "-cp",
            folder + "/*",
            "--seed",
            1,
            "--steps",
            100_000,
            "--out",
            out,
            "--format",
            "json");
    JsonNode result = run.json().at("/results/0");
    assertThat(result.get("client").asText()).contains("</script>");

    Path finding = out.resolve("M.Shut");
    assertThat(finding.resolve("MShutTest.java")).hasContent(result.get("java").asText());
    assertThat(finding.resolve("report.html"))
        .content()
        .contains("&lt;img")
        .doesNotContain("<img", "\033");
    assertThat(finding.resolve("report.md"))
        .content()
        .contains("````text\n", "#60;#47;script#62;", "--classpath 'my shop.jar'", "SHA-256");

    assertThat(Run.loo("replay", finding).status()).isEqualTo(1);
    Path moved = Files.move(jar, folder.resolve("moved.jar"));
    Files.writeString(jar, "another jar");
    Run lost = Run.loo("replay", finding);
    assertThat(lost.status()).isEqualTo(2);
    assertThat(lost.err()).contains("needs my shop.jar (SHA-256 ", "--classpath");
    assertThat(Run.loo("replay", finding, "--classpath", moved).status()).isEqualTo(1);
  }

  @Test
  void anAttackThatPlainJavaCannotExpressStillGetsATest() throws Exception {
    Path jar = jar();
    LooModule module =
        Loo.load(new Source("m.loo", "module M import shop.Door spec Open(d: Door) always d.open"));
    Referee real = Subjects.of(module, List.of(jar)).referee();
    Referee speechless =
        (Referee)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Referee.class},
                (self, method, args) ->
                    method.getName().equals("javaTest")
                        ? Optional.empty()
                        : method.invoke(real, args));
    Replay replay =
        Replay.of(real, module.specs(), new Source("c.loo", "client main { new Door() }"));
    Path finding =
        FindingFolder.write(folder, speechless, replay.findings().get(0), 1, List.of(jar));
    assertThat(FindingFolderTest.failureOf(finding, "MOpenTest", jar))
        .hasMessageContaining("Open is violated");
  }

  private Path jar() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Door.java"),
            """
            package shop;
            public class Door {
              private boolean open;
              public void say(String word) { open = "</script><img>```\\"|../\\033".equals(word); }
            }
            """);
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("my shop.jar");
    run("javac", "--release", "17", "-proc:none", "-d", classes.toString(), source.toString());
    run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... args) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }
}
