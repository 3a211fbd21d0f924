package org.necessity.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import picocli.CommandLine.ParameterException;

/** A command in a guide, with the output that the guide shows. Only loo and javac are run. */
record ShownCommand(String line, List<String> output) {
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern END = Pattern.compile("#.*|\\|+|&+|;|\\d?[<>].*");
  private static final Pattern CLIENT =
      Pattern.compile("(?ms)^( *)client$.*?^\\1main \\{.*?^\\1}[^\n]*");
  private static final long MOST_STEPS = 300_000;

  /** Runs it in the working folder, and says what is wrong. */
  Optional<String> complaint(boolean runnable) throws IOException {
    List<String> words = words();
    if (words.isEmpty()) {
      return Optional.empty();
    }
    List<String> args = new ArrayList<>(words.subList(1, words.size()));
    boolean isLiteral = runnable && words.stream().noneMatch(word -> word.contains("$"));
    if (words.get(0).equals("javac") && isLiteral) {
      ByteArrayOutputStream errors = new ByteArrayOutputStream();
      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(null, errors, errors, args.toArray(String[]::new));
      return status == 0 ? Optional.empty() : Optional.of(errors.toString(StandardCharsets.UTF_8));
    } else if (!words.get(0).matches("(.*/)?loo")) {
      return Optional.empty();
    }
    Optional<String> misuse = misuse(args);
    return misuse.isPresent() || !isLiteral ? misuse : run(brief(args));
  }

  private List<String> words() throws IOException {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(line); word.find() && !END.matcher(word.group()).matches(); ) {
      if (word.group().matches("[^'\"$]*\\*[^'\"$]*")) {
        words.addAll(expand(word.group()));
      } else if (!words.isEmpty() || !word.group().matches("[A-Z_]+=.*")) {
        words.add(word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"));
      }
    }
    return words;
  }

  private static List<String> expand(String glob) throws IOException {
    PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
    try (Stream<Path> files = Files.walk(Path.of(""))) {
      List<String> matches = files.filter(matcher::matches).map(Path::toString).sorted().toList();
      return matches.isEmpty() ? List.of(glob) : matches;
    }
  }

  private static Optional<String> misuse(List<String> args) {
    try {
      Main.parser(args.isEmpty() ? "" : args.get(0)).parseArgs(args.toArray(String[]::new));
      return Optional.empty();
    } catch (ParameterException e) {
      // The value of a shell variable is not known here.
      boolean excused = e.getValue() != null && e.getValue().contains("$");
      return excused ? Optional.empty() : Optional.of(e.getMessage());
    }
  }

  /** The same command with a budget that is small and, for a check, repeats exactly. */
  private static List<String> brief(List<String> args) {
    if (args.indexOf("check") == 0) {
      remove(args, "--time");
      remove(args, "--workers");
      long steps = remove(args, "--steps").map(Long::parseLong).orElse(MOST_STEPS);
      String seed = remove(args, "--seed").orElse("1");
      args.addAll(List.of("--steps", Long.toString(Math.min(steps, MOST_STEPS)), "--seed", seed));
    } else if (args.indexOf("campaign") == 0 && remove(args, "--time").isPresent()) {
      args.addAll(List.of("--time", "1s"));
    }
    return args;
  }

  private static Optional<String> remove(List<String> args, String option) {
    int at = args.indexOf(option);
    if (at < 0) {
      return Optional.empty();
    }
    args.remove(at);
    return Optional.of(args.remove(at));
  }

  /** Equally small attacks differ from seed to seed, so the one shown is replayed, not compared. */
  private Optional<String> run(List<String> args) throws IOException {
    Run run = Run.loo(args.toArray());
    Matcher client = CLIENT.matcher(String.join("\n", output));
    if (args.indexOf("check") != 0 || !client.find()) {
      return compare(run, output);
    }
    Path file = Files.writeString(Path.of("shown.client.loo"), client.group());
    List<Object> replay = new ArrayList<>(List.of("replay", args.get(1), file));
    for (String option : List.of("--spec", "--classpath")) {
      remove(args, option).ifPresent(value -> replay.addAll(List.of(option, value)));
    }
    Run verdict = Run.loo(replay.toArray());
    return verdict.status() == 1
        ? compare(run, client.replaceAll("...").lines().toList())
        : Optional.of("the client shown breaks no spec\n" + verdict.out() + verdict.err());
  }

  private static Optional<String> compare(Run run, List<String> output) {
    String all = run.out() + run.err();
    boolean showsError = output.stream().anyMatch(shown -> shown.contains("error"));
    if (run.status() == 4 || (run.status() == 2 && !showsError)) {
      return Optional.of("exit status " + run.status() + "\n" + all);
    }
    List<String> results = run.out().lines().map(ShownCommand::blur).toList();
    List<String> notes = run.err().lines().map(ShownCommand::blur).toList();
    for (String shown : output) {
      int at = results.indexOf(blur(shown));
      if (at >= 0) {
        results = results.subList(at + 1, results.size());
      } else if (!shown.strip().equals("...") && !notes.contains(blur(shown))) {
        return Optional.of("the output lacks the line\n" + shown + "\nIt is:\n" + all);
      }
    }
    return Optional.empty();
  }

  /**
   * Counts, times, the numbers in variables' names and the widths of columns change from run to
   * run.
   */
  private static String blur(String text) {
    return text.strip()
        .replaceAll("(?<=\\p{Ll})\\d+\\b", "")
        .replaceAll("\\d+(?:[.,]\\d+)*", "0")
        .replaceAll("0 (?:h 0 min|min 0 s|ms|s)\\b", "0")
        .replaceAll("(0 \\p{L}+)s\\b", "$1")
        .replaceAll("\\s+", " ");
  }
}
