package org.necessity.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;

/** Our search beside other tools, on the same games in the same run. */
final class Contests {
  private static final int SEEDS = 5;
  private static final int SPEED_ROUNDS = 5;
  private static final Duration WARM_UP = Duration.ofSeconds(3);
  private static final Duration SPEED = Duration.ofSeconds(5);
  private static final Duration LIMIT = Duration.ofSeconds(6);

  private Contests() {}

  /** Steps a second on a game that can't be won. */
  static void speed(String game, Tool... tools) {
    Map<Tool, List<Tool.Score>> scores = play(game, SPEED_ROUNDS, WARM_UP, SPEED, tools);
    List<Tool> ours = Stream.of(tools).filter(Tool::isOurs).toList();
    List<String> headings = new ArrayList<>(List.of(game, "million steps a second", "range"));
    ours.forEach(tool -> headings.add(tool.title + " over it"));
    Sheet sheet = new Sheet(headings.toArray(String[]::new));
    scores.forEach(
        (tool, own) -> {
          Validate.validState(
              own.stream().allMatch(score -> score.size() == 0),
              "%s gave a false alarm",
              tool.title);
          Sample rates = rates(own);
          List<Object> row = new ArrayList<>(List.of(tool.title, rates.median(), rates.range()));
          for (Tool our : ours) {
            row.add(rates(scores.getOrDefault(our, List.of())).median() / rates.median());
          }
          sheet.row(row.toArray());
        });
    sheet.print();
  }

  private static Sample rates(List<Tool.Score> scores) {
    return Sample.of(scores, score -> score.stepsPerSecond() / 1e6);
  }

  /** The time to the first finding, in a cold JVM, and the size after shrinking. */
  static void finding(String game, Tool... tools) {
    Map<Tool, List<Tool.Score>> scores = play(game, SEEDS, Duration.ZERO, LIMIT, tools);
    Sheet sheet =
        new Sheet(
            game,
            "seeds found",
            "search ms",
            "over Necessity's",
            "with start-up, ms",
            "steps",
            "final size");
    double ours =
        Sample.of(scores.getOrDefault(Tool.NECESSITY, List.of()), Contests::wait).median();
    scores.forEach(
        (tool, own) -> {
          List<Tool.Score> found = own.stream().filter(score -> score.size() > 0).toList();
          double millis = Sample.of(own, Contests::wait).median();
          String bound = found.size() * 2 > own.size() ? "" : "> ";
          sheet.row(
              tool.title,
              found.size() + " of " + own.size(),
              bound + Sheet.number(millis),
              bound + Sheet.number(millis / ours),
              bound
                  + Sheet.number(
                      Sample.of(own, score -> wait(score) + score.startUpMillis()).median()),
              bound + Sheet.number(Sample.of(own, score -> (double) score.steps()).median()),
              Sample.of(found, Tool.Score::size).range());
        });
    sheet.print();
  }

  /** Our own clock counts whole milliseconds, so every time is rounded up. */
  private static double wait(Tool.Score score) {
    return score.size() > 0 ? Math.floor(score.millis()) + 1 : (double) LIMIT.toMillis();
  }

  /** The tools take turns, so that a change in the machine's load falls on all. */
  private static Map<Tool, List<Tool.Score>> play(
      String game, int seeds, Duration warmUp, Duration length, Tool... tools) {
    Map<Tool, List<Tool.Score>> scores = new EnumMap<>(Tool.class);
    for (int seed = 1; seed <= seeds; seed++) {
      for (Tool tool : tools) {
        scores
            .computeIfAbsent(tool, key -> new ArrayList<>())
            .add(tool.play(game, seed, warmUp, length));
      }
    }
    return scores;
  }
}
