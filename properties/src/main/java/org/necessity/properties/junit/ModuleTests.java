package org.necessity.properties.junit;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.junit.jupiter.api.DynamicTest;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Problem;
import org.necessity.properties.campaign.Campaign;
import org.necessity.properties.campaign.CampaignListener;
import org.necessity.properties.campaign.CampaignResult;
import org.necessity.properties.campaign.CorpusCheck;
import org.necessity.properties.campaign.Target;
import org.necessity.properties.report.FindingFolder;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.ShellCommand;
import org.necessity.properties.report.TextReport;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.Finding;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;
import org.opentest4j.AssertionFailedError;

/** The tests of one module. The first to run searches for all of them, as one search serves all. */
final class ModuleTests implements CampaignListener {
  private final LooModule module;
  private final List<Spec> specs;
  private final TestOptions.Resolved options;
  private final FutureTask<ModuleResult> search;

  ModuleTests(
      LooModule module, List<Spec> specs, TestOptions.Resolved options, ClassLoader loader) {
    this.module = module;
    this.specs = specs;
    this.options = options;
    this.search = new FutureTask<>(() -> search(Subjects.of(module, loader)));
  }

  List<DynamicTest> tests() {
    return specs.stream()
        .map(spec -> DynamicTest.dynamicTest(module.name() + "." + spec.name(), () -> test(spec)))
        .toList();
  }

  private ModuleResult search(Subject subject) throws InterruptedException {
    Check.Settings settings = options.settings();
    if (settings.budget().time() == null) {
      return CorpusCheck.run(subject, specs, settings, options.corpus(), this::warning);
    }
    CampaignResult result =
        Campaign.run(
            List.of(new Target(subject, specs)), settings, options.corpus(), this, () -> false);
    result.faults().forEach(CampaignResult.Fault::rethrow);
    if (result.interrupted()) {
      throw new InterruptedException("the search of " + module.name() + " was interrupted");
    }
    return result.modules().get(0);
  }

  @Override
  public void warning(Problem problem) {
    System.err.println("necessity: warning: " + problem.message());
  }

  private void test(Spec spec) throws InterruptedException {
    ModuleResult result = result();
    for (SpecResult outcome : result.specs()) {
      if (outcome.spec().name().equals(spec.name())
          && outcome.verdict() != SpecResult.Verdict.UNREFUTED) {
        throw new AssertionFailedError(explain(result, outcome));
      }
    }
  }

  private ModuleResult result() throws InterruptedException {
    search.run();
    try {
      return search.get();
    } catch (ExecutionException failure) {
      throw ExceptionUtils.asRuntimeException(Objects.requireNonNull(failure.getCause()));
    }
  }

  private String explain(ModuleResult result, SpecResult outcome) {
    String report =
        "%s.%s is %s\n\n%s"
            .formatted(
                module.name(),
                outcome.spec().name(),
                outcome.verdict().word(),
                TextReport.of(result, outcome, Palette.PLAIN));
    Finding finding = outcome.finding();
    if (finding == null) {
      return report;
    }
    String again = "  To search with the same seed: -D" + TestOptions.SEED + "=" + result.seed();
    try {
      Referee referee = result.subject().referee();
      Path folder =
          FindingFolder.write(
              options.out(), referee, finding, result.seed(), TestClasspath.forSubjects());
      return "%s\n  Report: %s\n  To replay: %s\n%s\n"
          .formatted(
              report, folder.resolve("report.html"), ShellCommand.of("replay", folder), again);
    } catch (BadInputException unwritten) {
      return report + "\n" + again + "\n\n" + unwritten.getMessage();
    }
  }
}
