package org.necessity.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A command that a test started, with its output in files. Closing it ends it and its children. */
final class Launched implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Process process;
  private final Path out;
  private final Path err;
  private final Set<ProcessHandle> children = new HashSet<>();

  Launched(Path folder, Object... command) throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
    builder
        .environment()
        .put("SPARK_SUBMIT_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + folder);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  String out() throws IOException {
    return Files.readString(out);
  }

  String err() throws IOException {
    return new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
  }

  /** Waits for standard error to hold a match. */
  void await(String regex) throws IOException, InterruptedException {
    Instant end = Instant.now().plus(PATIENCE);
    while (!Pattern.compile(regex).matcher(err()).find()
        && process.isAlive()
        && Instant.now().isBefore(end)) {
      Thread.sleep(20);
    }
    assertThat(err()).containsPattern(regex);
  }

  /** The executors that this driver has running. */
  List<ProcessHandle> executors() {
    process.descendants().forEach(children::add);
    return children.stream().filter(ProcessHandle::isAlive).filter(Launched::isJava).toList();
  }

  private static boolean isJava(ProcessHandle process) {
    return process.info().command().orElse("").endsWith("java");
  }

  int status() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    return process.exitValue();
  }

  @Override
  public void close() {
    process.descendants().forEach(children::add);
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
