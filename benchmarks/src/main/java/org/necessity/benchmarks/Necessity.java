package org.necessity.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.lang3.Validate;
import org.necessity.benchmarks.rivals.Match;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.Finding;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;

/** Our own turn at a game, on the example that the game was written from. */
final class Necessity {
  private Necessity() {}

  public static void main(String[] args) {
    Match match = new Match();
    Subject subject = subject(match.game);
    LooModule module = subject.referee().module();
    List<Spec> specs = List.of(module.spec("RobustInside").orElse(module.specs().get(0)));
    if (!match.warmUp.isZero()) {
      check(subject, specs, match.seed, Budget.ofTime(match.warmUp));
    }
    match.startClock();
    SpecResult result = check(subject, specs, match.seed, Budget.ofTime(match.length)).get(0);
    match.score(result.steps(), (double) result.millis(), size(result));
  }

  private static Subject subject(String game) {
    if (Files.isDirectory(sources(game))) {
      return Subjects.of(Loo.load(sources(game).resolve(game + ".loo")), List.of(classes(game)));
    }
    String folder = game.equals("vault") ? "search" : "paper";
    return compile(Loo.load(Expected.EXAMPLES.resolve(folder).resolve(game + ".loo")));
  }

  private static Path sources(String game) {
    return Expected.EXAMPLES.resolve("java").resolve(game);
  }

  private static Path classes(String game) {
    return Main.SCRATCH.resolve("classes").resolve(game);
  }

  /** Compiles a Java example beforehand, as a user's build would have. */
  static void javac(String game) {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes(game).toString()));
    try (Stream<Path> files = Files.walk(sources(game))) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new));
    Validate.validState(status == 0, "%s does not compile", game);
  }

  static Subject compile(LooModule module) {
    return Subjects.of(module, List.of());
  }

  /** What {@code loo check --workers 1} does. */
  static List<SpecResult> check(Subject subject, List<Spec> specs, long seed, Budget budget) {
    return Check.run(subject, specs, new Check.Settings(seed, budget, 1), List.of(), List.of())
        .specs();
  }

  /** The size of the finding, or 0. */
  static int size(SpecResult result) {
    Finding finding = result.finding();
    return finding == null ? 0 : finding.client().size();
  }
}
