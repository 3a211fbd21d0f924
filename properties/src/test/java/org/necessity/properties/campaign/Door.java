package org.necessity.properties.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.loo.support.Stage;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Problem;
import org.necessity.corpus.Shelf;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;

/** A small module with two specs that fall and one that stands, and a record of what is heard. */
final class Door implements CampaignListener {
  static final String SOURCE =
      """
      module Door
      class Door {
        field open: bool
        field knocks: int
        method knock() { if this.knocks < 50 { this.knocks += 1 } }
        method unlock(code: int) { if code == 4711 { this.open := true } }
      }
      spec Shut(d: Door) always !d.open
      spec Quiet(d: Door) always d.knocks < 3
      spec Sane(d: Door) always d.knocks >= 0
      """;

  final List<String> events = new CopyOnWriteArrayList<>();
  final List<Problem> warnings = new CopyOnWriteArrayList<>();

  static Target target(String source) {
    return Target.of(Subjects.of(Loo.load(new Source("door.loo", source)), List.of()));
  }

  static Check.Settings steps(long steps) {
    return new Check.Settings(1, Budget.ofSteps(steps), 1);
  }

  static String client(String... statements) {
    return "client\nmain {\nd := new Door()\n" + String.join("\n", statements) + "\n}\n";
  }

  static Shelf shelf(Corpus corpus) {
    return corpus.shelf(Loo.load(new Source("door.loo", SOURCE)));
  }

  /** Each spec as its name, its verdict, and the size of its finding. */
  static List<String> verdicts(ModuleResult result) {
    return result.specs().stream()
        .map(
            spec ->
                spec.spec().name()
                    + " "
                    + spec.verdict().word()
                    + (spec.finding() == null ? "" : " " + spec.finding().client().size()))
        .toList();
  }

  ModuleResult campaign(String source, Check.Settings settings, Corpus corpus) {
    CampaignResult result =
        Campaign.run(List.of(target(source)), settings, corpus, this, () -> false);
    assertThat(result.faults()).isEmpty();
    return result.modules().get(0);
  }

  ModuleResult check(String source, long steps, Corpus corpus) {
    Target target = target(source);
    return CorpusCheck.run(target.subject(), target.specs(), steps(steps), corpus, this::warning);
  }

  @Override
  public void violated(ModuleResult module, SpecResult spec, Path file, Stage stage) {
    events.add(
        stage + " " + spec.spec().name() + (file != null && Files.exists(file) ? "" : " unsaved"));
  }

  @Override
  public void warning(Problem problem) {
    warnings.add(problem);
  }
}
