package org.necessity.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.lang3.Validate;

/** The command as a user types it: a cold JVM, the launcher's options and the default budget. */
final class LooCommand {
  private LooCommand() {}

  /** Checks one of the paper's banks against RobustInside, which must hold. */
  static Tool.Score play(String game, int seed) {
    ProcessBuilder command =
        new ProcessBuilder(
            Main.ROOT.resolve("loo").toString(),
            "check",
            Expected.EXAMPLES.resolve("paper").resolve(game + ".loo").toString(),
            "--spec=RobustInside",
            "--workers=1",
            "--seed=" + seed,
            "--format=json");
    try {
      Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      byte[] report = process.getInputStream().readAllBytes();
      Validate.validState(process.onExit().join().exitValue() == 0, "%s failed", command.command());
      JsonNode result = new ObjectMapper().readTree(report).required("results").required(0);
      return new Tool.Score(
          result.required("steps").asLong(), result.required("millis").asDouble(), 0, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
