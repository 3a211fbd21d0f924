package org.necessity.properties.junit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.necessity.corpus.Corpus;
import org.necessity.properties.input.TimeSpans;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.Check;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;

/** The options of spec tests, as text under the names of their system properties. */
record TestOptions(Map<String, String> values) {
  static final String TIME = "necessity.time";
  static final String STEPS = "necessity.steps";
  static final String SEED = "necessity.seed";
  static final String WORKERS = "necessity.workers";
  static final String CORPUS = "necessity.corpus";
  static final String OUT = "necessity.out";

  static final TestOptions DEFAULT = new TestOptions(Map.of());

  private static final long DEFAULT_STEPS = 1_000_000;
  private static final int MOST_WORKERS = 1024;

  /** The options, read and with their defaults filled in. */
  record Resolved(Check.Settings settings, Corpus corpus, Path out) {}

  /** Sets an option. A time replaces a number of steps, and the other way round. */
  TestOptions with(String name, String value) {
    Map<String, String> changed = new HashMap<>(values);
    if (name.equals(TIME) || name.equals(STEPS)) {
      changed.keySet().removeAll(Set.of(TIME, STEPS));
    }
    changed.put(name, value);
    return new TestOptions(Map.copyOf(changed));
  }

  /** A blank property counts as unset, since that is what an empty variable in CI leaves. */
  TestOptions overriddenBy(Properties properties) {
    TestOptions options = this;
    for (String name : List.of(STEPS, TIME, SEED, WORKERS, CORPUS, OUT)) {
      String value = properties.getProperty(name, "");
      options = value.isBlank() ? options : options.with(name, value.strip());
    }
    return options;
  }

  Resolved resolve() {
    boolean timed = values.containsKey(TIME);
    Budget budget =
        timed
            ? Budget.ofTime(read(TIME, "", TimeSpans::parse))
            : Budget.ofSteps(number(STEPS, DEFAULT_STEPS, 0, Long.MAX_VALUE));
    long seed =
        values.getOrDefault(SEED, timed ? "random" : "").equals("random")
            ? ThreadLocalRandom.current().nextInt(1_000_000_000)
            : number(SEED, 1, Long.MIN_VALUE, Long.MAX_VALUE);
    int cores = Runtime.getRuntime().availableProcessors();
    int workers = (int) number(WORKERS, timed ? Math.min(cores, MOST_WORKERS) : 1, 1, MOST_WORKERS);
    return new Resolved(
        new Check.Settings(seed, budget, workers),
        new Corpus(read(CORPUS, "target/necessity/corpus", Path::of)),
        read(OUT, "target/necessity/findings", Path::of));
  }

  private long number(String name, long byDefault, long least, long most) {
    long number = read(name, String.valueOf(byDefault), TestOptions::wholeNumber);
    if (number < least || number > most) {
      throw refuse(name, number + (number < least ? " is below " + least : " is above " + most));
    }
    return number;
  }

  private static long wholeNumber(String text) {
    try {
      return Long.parseLong(text.replace("_", ""));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a whole number", e);
    }
  }

  private <T> T read(String name, String byDefault, Function<String, T> parser) {
    try {
      return parser.apply(values.getOrDefault(name, byDefault));
    } catch (IllegalArgumentException e) {
      throw refuse(name, String.valueOf(e.getMessage()));
    }
  }

  private static BadInputException refuse(String name, String message) {
    return new BadInputException(Position.of(name), message, "");
  }
}
