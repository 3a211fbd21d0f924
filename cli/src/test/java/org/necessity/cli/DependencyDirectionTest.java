package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds what each Maven module may use, of the other modules and of the libraries. */
class DependencyDirectionTest {
  private static final Pattern USE =
      Pattern.compile(
          "\\b(org\\.necessity\\.\\w+|com\\.microsoft\\.z3|picocli|org\\.apache\\.spark)\\.");

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "loo-runtime, runtime",
    "bytecode,    runtime bytecode",
    "generators,  runtime bytecode generators",
    "fuzz-corpus, runtime bytecode generators corpus",
    "properties,  runtime bytecode generators corpus properties",
    "proofs,      runtime proofs com.microsoft.z3",
    "cli,         runtime bytecode generators corpus properties proofs cli picocli",
    "cluster,     runtime bytecode generators corpus properties cli cluster picocli org.apache.spark"
  })
  void aModuleUsesOnlyWhatIsBelowIt(String module, String allowed) throws IOException {
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        USE.matcher(Files.readString(file))
            .results()
            .forEach(use -> used.add(use.group(1).replace("org.necessity.", "")));
      }
    }

    assertThat(used).isNotEmpty().isSubsetOf(allowed.split(" "));
  }
}
