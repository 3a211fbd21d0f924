package org.necessity.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.Validate;
import org.necessity.benchmarks.games.Game;
import org.necessity.benchmarks.rivals.JazzerTarget;
import org.necessity.benchmarks.rivals.JqwikChain;
import org.necessity.benchmarks.rivals.Match;
import org.necessity.benchmarks.rivals.PlainLoop;

/** A fuzzer, run in a fresh JVM with the same options as every other. */
enum Tool {
  NECESSITY("Necessity", Necessity.class.getName()),
  /** It has a launcher of its own, and no warm-up. */
  COMMAND("cold `loo check`", ""),
  LOOP("plain loop", PlainLoop.class.getName()),
  JQWIK("jqwik ActionChain", JqwikChain.class.getName()),
  JAZZER("Jazzer", "com.code_intelligence.jazzer.Jazzer"),
  JAZZER_PROFILED("Jazzer, value profile", "com.code_intelligence.jazzer.Jazzer");

  /** How long a process may go on shrinking after its first finding. */
  private static final Duration SHRINKING = Duration.ofSeconds(15);

  private static final Duration STARTING = Duration.ofMinutes(2);
  private static final String CRASH = "crash";

  final String title;
  private final String mainClass;

  Tool(String title, String mainClass) {
    this.title = title;
    this.mainClass = mainClass;
  }

  /**
   * What a tool did.
   *
   * @param steps up to the first finding if there is one, as is {@code millis}
   * @param size of the smallest finding; 0 if there is none
   * @param startUpMillis from the start of the process to that of the search
   */
  record Score(long steps, double millis, int size, long startUpMillis) {
    double stepsPerSecond() {
      return steps * 1000 / millis;
    }
  }

  boolean isOurs() {
    return this == NECESSITY || this == COMMAND;
  }

  Score play(String game, int seed, Duration warmUp, Duration length) {
    if (this == COMMAND) {
      return LooCommand.play(game, seed);
    }
    try {
      Path folder = Files.createTempDirectory(Main.SCRATCH, game);
      Path scores = folder.resolve("scores");
      ProcessBuilder process = new ProcessBuilder().directory(folder.toFile());
      process.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile());
      process.environment().put(Match.GAME, game);
      process.environment().put(Match.SEED, Integer.toString(seed));
      process.environment().put(Match.WARM_UP_MILLIS, Long.toString(warmUp.toMillis()));
      process.environment().put(Match.MILLIS, Long.toString(length.toMillis()));
      process.environment().put(Match.SCORES, scores.toString());
      long launched = System.currentTimeMillis();
      Process search = process.command(command(seed)).start();
      long end = System.nanoTime() + STARTING.plus(warmUp).plus(length).toNanos();
      while (!ends(search, Duration.ofMillis(100)) && System.nanoTime() - end < 0) {
        if (Files.exists(scores) && Files.size(scores) > 0) {
          ends(search, read(scores, launched).size() > 0 ? SHRINKING : Duration.ZERO);
          break;
        }
      }
      stop(search);
      if (Files.exists(folder.resolve(CRASH)) && read(scores, launched).size() > 0) {
        List<String> minimise = command(seed);
        minimise.addAll(List.of("-minimize_crash=1", "-runs=20000", CRASH));
        Process shrinking = process.command(minimise).start();
        ends(shrinking, SHRINKING);
        stop(shrinking);
      }
      Validate.validState(Files.exists(scores), "%s gave no score: see %s", title, folder);
      return read(scores, launched);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> command(int seed) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-D" + Main.ROOT_PROPERTY + "=" + Main.ROOT));
    command.add("-Djava.io.tmpdir=" + Main.SCRATCH);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    if (this == JAZZER || this == JAZZER_PROFILED) {
      command.add("--target_class=" + JazzerTarget.class.getName());
      command.add("--instrumentation_includes=" + Game.class.getPackageName() + ".**");
      command.add("--custom_hook_includes=" + Game.class.getPackageName() + ".**");
      // Its minimiser stops when the stack trace changes, unless it is told not to look.
      command.add("--dedup=false");
      command.add("-use_value_profile=" + (this == JAZZER ? 0 : 1));
      command.addAll(List.of("-seed=" + seed, "-max_len=256", "-exact_artifact_path=" + CRASH));
    }
    return command;
  }

  /** Waits for a process, and says whether it has ended. */
  private static boolean ends(Process process, Duration limit) {
    process.onExit().completeOnTimeout(process, limit.toMillis(), TimeUnit.MILLISECONDS).join();
    return !process.isAlive();
  }

  private static void stop(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private static Score read(Path scores, long launched) throws IOException {
    List<String> lines = Files.readAllLines(scores);
    List<String[]> fields = lines.stream().map(line -> line.split(" ", -1)).toList();
    int smallest =
        fields.stream()
            .mapToInt(line -> Integer.parseInt(line[2]))
            .filter(size -> size > 0)
            .min()
            .orElse(0);
    String[] first = fields.get(0);
    long startUp = Long.parseLong(first[3]) - launched;
    return new Score(Long.parseLong(first[0]), Double.parseDouble(first[1]), smallest, startUp);
  }
}
