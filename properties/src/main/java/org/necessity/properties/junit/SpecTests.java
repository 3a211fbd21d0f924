package org.necessity.properties.junit;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.necessity.properties.input.ModuleFinder;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;

/**
 * One JUnit 5 test for each spec in a module, or in a folder of modules.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> specs() {
 *   return SpecTests.in("src/test/loo").tests();
 * }
 * }</pre>
 *
 * <p>Saved findings replay first. The search that follows has a fixed seed and a budget of steps,
 * so it repeats exactly. The system properties {@code necessity.time}, {@code .steps}, {@code
 * .seed}, {@code .workers}, {@code .corpus} and {@code .out} override what is set here.
 *
 * <p>Instances are immutable, and their tests may run in parallel.
 */
public final class SpecTests {
  private final Path path;
  private final List<String> names;
  private final TestOptions options;

  private SpecTests(Path path, List<String> names, TestOptions options) {
    this.path = path;
    this.names = names;
    this.options = options;
  }

  /** The specs of a {@code .loo} file or a folder, relative to the working directory. */
  public static SpecTests in(String path) {
    return in(Path.of(path));
  }

  public static SpecTests in(Path path) {
    return new SpecTests(path, List.of(), TestOptions.DEFAULT);
  }

  /** Only the specs with these names. */
  public SpecTests only(String spec, String... more) {
    List<String> chosen =
        Stream.concat(Stream.of(spec), Stream.of(more))
            .map(name -> Normalizer.normalize(name, Normalizer.Form.NFC))
            .toList();
    return new SpecTests(path, chosen, options);
  }

  /** Searches each module for this many steps; the default is a million. */
  public SpecTests steps(long steps) {
    return with(TestOptions.STEPS, steps);
  }

  /** Runs a campaign of this length on each module: with all cores and a new seed, unless set. */
  public SpecTests time(Duration time) {
    return with(TestOptions.TIME, time.toMillis() + "ms");
  }

  public SpecTests seed(long seed) {
    return with(TestOptions.SEED, seed);
  }

  /** Where findings are saved and replayed from; the default is {@code target/necessity/corpus}. */
  public SpecTests corpus(String folder) {
    return with(TestOptions.CORPUS, folder);
  }

  /** Where each finding's reports go; the default is {@code target/necessity/findings}. */
  public SpecTests out(String folder) {
    return with(TestOptions.OUT, folder);
  }

  private SpecTests with(String option, Object value) {
    return new SpecTests(path, names, options.with(option, value.toString()));
  }

  /**
   * The tests, named {@code Module.Spec}. A module that can't be read gives one test, which ends in
   * an error. The Java classes that a module imports come from the test's class path.
   *
   * @throws BadInputException if an option is wrong, or there would be no test at all
   */
  public Stream<DynamicTest> tests() {
    return tests(System.getProperties());
  }

  Stream<DynamicTest> tests(Properties overrides) {
    TestOptions.Resolved resolved = options.overriddenBy(overrides).resolve();
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), SpecTests.class.getClassLoader());
    List<DynamicTest> tests = new ArrayList<>();
    List<BadInputException> errors = new ArrayList<>();
    Set<String> missing = new LinkedHashSet<>(names);
    for (Path file : ModuleFinder.under(List.of(path), errors::add)) {
      try {
        LooModule module = Loo.load(file);
        List<Spec> specs =
            module.specs().stream()
                .filter(spec -> names.isEmpty() || names.contains(spec.name()))
                .toList();
        specs.forEach(spec -> missing.remove(spec.name()));
        tests.addAll(new ModuleTests(module, specs, resolved, loader).tests());
      } catch (BadInputException error) {
        errors.add(error);
      }
    }
    if (errors.isEmpty() && (tests.isEmpty() || !missing.isEmpty())) {
      String what = missing.isEmpty() ? "to test" : "`" + missing.iterator().next() + "`";
      throw new BadInputException(Position.of(path.toString()), "there is no spec " + what, "");
    }
    return Stream.concat(errors.stream().map(SpecTests::failing), tests.stream());
  }

  private static DynamicTest failing(BadInputException error) {
    return DynamicTest.dynamicTest(
        "load " + error.diagnostics().get(0).at().source().name(),
        () -> {
          throw error;
        });
  }
}
