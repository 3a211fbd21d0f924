package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** The {@code loo} command in a process of its own, for tests of signals and of limits. */
final class LooProcess implements AutoCloseable {
  private final Process process;
  private final BufferedReader err;
  private final StringBuilder log = new StringBuilder();
  private final FutureTask<String> out;

  /** Starts {@code loo args}, behind a command such as {@code env} if {@code prefix} has one. */
  LooProcess(List<String> prefix, Object... args) throws IOException {
    List<String> command = new ArrayList<>(prefix);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(args).map(Object::toString).forEach(command::add);
    process = new ProcessBuilder(command).start();
    err = process.errorReader(StandardCharsets.UTF_8);
    out =
        new FutureTask<>(
            () -> new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    new Thread(out).start();
  }

  /** Reads standard error up to a line that starts so. */
  void await(String start) throws IOException {
    while (log.indexOf("\n" + start) < 0 && !log.toString().startsWith(start)) {
      String line = err.readLine();
      assertThat(line).as("a line that starts with '%s' in:%n%s", start, log).isNotNull();
      log.append(line).append('\n');
    }
  }

  void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  /** Sends SIGKILL, and leaves the streams open to be read. */
  void kill() {
    process.toHandle().destroyForcibly();
  }

  Run finish() throws InterruptedException, ExecutionException {
    err.lines().forEach(line -> log.append(line).append('\n'));
    return new Run(process.waitFor(), out.get(), log.toString());
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
