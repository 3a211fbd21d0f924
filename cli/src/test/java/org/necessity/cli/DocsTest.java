package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README and the guides are true: see "Testing the docs" in {@code docs/cli.md}. */
class DocsTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  @TempDir Path scratch;

  @Test
  void everyCommandSnippetAndLinkWorks() throws Exception {
    List<Path> pages = new ArrayList<>(guides());
    pages.add(ROOT.resolve("README.md"));
    assertThat(complaintsAbout(pages)).isEmpty();
  }

  @Test
  void theReadmeLinksToEveryGuide() throws IOException {
    assertThat(Files.readString(ROOT.resolve("README.md")))
        .contains(guides().stream().map(page -> "(docs/" + page.getFileName() + ")").toList());
  }

  @Test
  void aWrongPageIsNoticed() throws Exception {
    String page =
        """
        [gone](gone.md)
        ```loo
        spec S always 1 +
        ```
        ```loo error
        module Fine
        ```
        <!-- not run: it has no such file -->
        ```sh
        loo check mine.loo --tim3 1s
        ```
        ```console
        $ loo check missing.loo
        $ ./loo --version
        loo version one
        $ loo check examples/paper/bank-b.loo --spec RobustB
        client
        main {
        }
        ```
        """;
    assertThat(complaintsAbout(List.of(Files.writeString(scratch.resolve("wrong.md"), page))))
        .contains("gone.md leads nowhere", "wrong.md:2: snippet", "but is accepted", "'--tim3'")
        .contains("exit status 2", "breaks no spec", "lacks the line\nloo version one");
  }

  private static List<Path> guides() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  private String complaintsAbout(List<Path> pages) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), GuideReader.class.getName()));
    command.add(ROOT.resolve("examples").toString());
    pages.forEach(page -> command.add(page.toString()));
    Path errors = scratch.resolve("errors.txt");
    Process reader =
        new ProcessBuilder(command)
            .directory(Files.createDirectory(scratch.resolve("work")).toFile())
            .redirectError(errors.toFile())
            .start();
    String complaints = new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(reader.waitFor()).as(complaints + Files.readString(errors)).isZero();
    return complaints;
  }
}
