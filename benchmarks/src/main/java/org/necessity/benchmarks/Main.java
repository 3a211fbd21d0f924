package org.necessity.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** Runs the parts of the benchmark, and prints their tables as Markdown. */
final class Main {
  static final String ROOT_PROPERTY = "necessity.root";
  static final Path ROOT = Path.of(System.getProperty(ROOT_PROPERTY, "")).toAbsolutePath();

  /** Each process of a contest leaves its log here. */
  static final Path SCRATCH = ROOT.resolve("benchmarks/target/contests");

  private static final Duration PART = Duration.ofSeconds(170);

  private Main() {}

  public static void main(String[] args) throws IOException {
    Map<String, Runnable> parts = parts(args.length > 1 ? args[1] : "");
    if (args.length > 2 || (args.length > 0 && !parts.containsKey(args[0]))) {
      System.err.println(
          "usage: benchmarks/run [" + String.join(" | ", parts.keySet()) + "] [PREFIX]");
      System.exit(2);
    }
    Files.createDirectories(SCRATCH);
    for (Map.Entry<String, Runnable> part : parts.entrySet()) {
      if (args.length == 0 || part.getKey().equals(args[0])) {
        System.out.println("## " + part.getKey() + "\n");
        part.getValue().run();
      }
    }
  }

  /** {@code prefix} narrows the parts that go through the examples. */
  private static Map<String, Runnable> parts(String prefix) {
    Tool[] finders = {Tool.NECESSITY, Tool.LOOP, Tool.JQWIK, Tool.JAZZER_PROFILED};
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put(
        "speed",
        () ->
            Contests.speed(
                "bank-c", Tool.NECESSITY, Tool.COMMAND, Tool.LOOP, Tool.JQWIK, Tool.JAZZER));
    parts.put("bank", () -> Contests.finding("bank-b", finders));
    parts.put("vault", () -> Contests.finding("vault", finders));
    parts.put(
        "java",
        () -> {
          Necessity.javac("bank-good");
          Necessity.javac("bank-bad");
          Contests.speed("bank-good", Tool.NECESSITY, Tool.JQWIK);
          Contests.finding("bank-bad", Tool.NECESSITY, Tool.JQWIK);
        });
    parts.put("rows", () -> Rows.run(prefix, new Deadline(PART)));
    parts.put("scaling", Scaling::run);
    parts.put("mutation", () -> Mutation.run(prefix, new Deadline(PART)));
    return parts;
  }
}
