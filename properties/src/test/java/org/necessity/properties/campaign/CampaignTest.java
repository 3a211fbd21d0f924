package org.necessity.properties.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.lang.reflect.Proxy;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.Explorer;
import org.necessity.properties.search.Explorers;
import org.necessity.properties.search.ModuleResult;
import org.necessity.runtime.Loo;

class CampaignTest {
  private static final List<String> BOTH_FALL =
      List.of("Shut violated 2", "Quiet violated 4", "Sane unrefuted");

  @TempDir Path folder;
  private final Door door = new Door();

  private Corpus corpus() {
    return new Corpus(folder);
  }

  private CampaignResult run(long steps, Target... targets) {
    return Campaign.run(List.of(targets), Door.steps(steps), corpus(), door, () -> false);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void eachFindingIsSavedBeforeItIsAnnouncedAndIsShrunkOnce(int workers) {
    Check.Settings settings = new Check.Settings(1, Budget.ofSteps(200_000), workers);

    ModuleResult result = door.campaign(Door.SOURCE, settings, corpus());

    assertThat(Door.verdicts(result)).isEqualTo(BOTH_FALL);
    assertThat(door.events)
        .containsExactlyInAnyOrder("FOUND Shut", "SHRUNK Shut", "FOUND Quiet", "SHRUNK Quiet");
    assertThat(Door.shelf(corpus()).findings().entries())
        .hasSize(2)
        .noneMatch(entry -> entry.label().unshrunk());
    assertThat(result.effort().steps()).isBetween(190_000L, 210_000L);
  }

  @Test
  void oneWorkerRepeatsExactly() {
    ModuleResult first = door.campaign(Door.SOURCE, Door.steps(50_000), corpus());
    ModuleResult second =
        door.campaign(Door.SOURCE, Door.steps(50_000), new Corpus(folder.resolve("other")));

    assertThat(second.effort()).isEqualTo(first.effort());
  }

  @Test
  void theNextCampaignStartsWithTheFindingsAndTheCoverage() {
    ModuleResult first = door.campaign(Door.SOURCE, Door.steps(100_000), corpus());
    Door next = new Door();

    ModuleResult replayed = next.campaign(Door.SOURCE, Door.steps(0), corpus());

    assertThat(next.events).containsExactly("REPLAYED Shut", "REPLAYED Quiet");
    assertThat(Door.verdicts(replayed)).startsWith("Shut violated 2", "Quiet violated 4");
    Explorer fresh = Explorers.start(first.subject(), 2);
    fresh.watch(Set.of("Sane"));
    for (Entry seed : Door.shelf(corpus()).seeds(() -> false).entries()) {
      fresh.absorb(Loo.parseClient(seed.source()));
    }
    assertThat(fresh.effort().reached()).isEqualTo(first.effort().reached());
  }

  @Test
  void aSavedSeedLeadsWhereAShortSearchDoesNotGo() throws Exception {
    long code = 765_432;
    long hash = code * code % 1_000_003 * code % 999_983;
    String hashed =
        Door.SOURCE.replace("code == 4711", "code * code % 1000003 * code % 999983 == " + hash);
    String guarded = hashed.replace("always !d.open", "always !d.open || d.knocks == 0");
    assertThat(Door.verdicts(door.campaign(guarded, Door.steps(5_000), corpus())))
        .contains("Shut unrefuted");

    Door.shelf(corpus()).saveSeed(Door.client("d.unlock(" + code + ")"));

    assertThat(Door.verdicts(door.campaign(guarded, Door.steps(50_000), corpus())))
        .contains("Shut violated 3");
  }

  @Test
  void aFindingThatWasCutOffBeforeShrinkingIsShrunkOnResuming() throws Exception {
    Door.shelf(corpus()).saveFinding("Shut", Door.client("d.knock()", "d.unlock(4711)"), true);

    door.campaign(Door.SOURCE, Door.steps(0), corpus());

    assertThat(door.events).containsExactly("FOUND Shut", "SHRUNK Shut");
    assertThat(Door.shelf(corpus()).findings().entries())
        .singleElement()
        .satisfies(entry -> assertThat(entry.text()).doesNotContain("knock"));
  }

  @Test
  void effortGoesToTheSpecsThatStand() {
    String oneStands = Door.SOURCE;
    String threeStand =
        Door.SOURCE
            .replace("module Door", "module Three")
            .replace("!d.open", "d.knocks < 99")
            .replace("d.knocks < 3", "d.knocks < 98");
    String noneStands = Door.SOURCE.replace("module Door", "module None").replace(">= 0", "== 0");

    List<Long> steps =
        run(600_000, Door.target(oneStands), Door.target(threeStand), Door.target(noneStands))
            .modules()
            .stream()
            .map(module -> module.effort().steps())
            .toList();

    assertThat((double) steps.get(1) / steps.get(0)).isBetween(2.2, 3.8);
    assertThat(steps.get(2)).isLessThan(steps.get(0) / 2);
  }

  @Test
  void endsEarlyOnceNoSpecStands() {
    Check.Settings allNight = new Check.Settings(1, Budget.ofTime(Duration.ofHours(8)), 2);

    ModuleResult result = door.campaign(Door.SOURCE.replace(">= 0", "== 0"), allNight, corpus());

    assertThat(result.specs()).allMatch(spec -> spec.finding() != null);
  }

  @Test
  void noSpecIsCalledVacuousForLackOfTime() {
    Check.Settings instant = new Check.Settings(1, Budget.ofTime(Duration.ofNanos(1)), 1);

    assertThat(Door.verdicts(door.campaign(Door.SOURCE, instant, corpus())))
        .contains("Sane unrefuted");
  }

  @Test
  void anInterruptedCampaignGivesWhatItHas() {
    CampaignResult result =
        Campaign.run(
            List.of(Door.target(Door.SOURCE)),
            new Check.Settings(1, Budget.ofTime(Duration.ofHours(8)), 2),
            corpus(),
            door,
            () -> door.events.containsAll(List.of("SHRUNK Shut", "SHRUNK Quiet")));

    assertThat(result.interrupted()).isTrue();
    assertThat(Door.verdicts(result.modules().get(0))).isEqualTo(BOTH_FALL);
  }

  @Test
  void aModuleThatAllowsNoStepUsesUpItsBudget() {
    String sealed = "module M class C { internal constructor() {} } spec S(c: C) always false";

    assertThat(Door.verdicts(door.campaign(sealed, Door.steps(10_000), corpus())))
        .containsExactly("S vacuous");
  }

  @Test
  void aFaultInOneModuleSparesTheOthers() {
    Target sound = Door.target(Door.SOURCE);
    Subject broken =
        (Subject)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Subject.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("start")) {
                    throw new IllegalStateException("no machine");
                  }
                  return method.invoke(sound.subject(), arguments);
                });

    CampaignResult result = run(100_000, Target.of(broken), sound);

    assertThat(result.faults())
        .singleElement()
        .satisfies(fault -> assertThat(fault.cause()).hasMessage("no machine"));
    assertThat(Door.verdicts(result.modules().get(1))).isEqualTo(BOTH_FALL);
  }

  @Test
  void aFullDiskIsNamedAndCostsNoFinding() throws Exception {
    Configuration oneBlock =
        Configuration.unix().toBuilder().setBlockSize(1024).setMaxSize(1024).build();
    try (FileSystem disk = Jimfs.newFileSystem(oneBlock)) {
      Corpus corpus = new Corpus(disk.getPath("/corpus"));
      Entry old =
          Door.shelf(corpus).saveFinding("Shut", Door.client("d.unlock(4711)"), true).entry();

      ModuleResult result = door.campaign(Door.SOURCE, Door.steps(100_000), corpus);

      assertThat(Door.verdicts(result)).isEqualTo(BOTH_FALL);
      assertThat(door.events).contains("SHRUNK Shut unsaved", "SHRUNK Quiet unsaved");
      assertThat(door.warnings)
          .hasSizeBetween(3, 4)
          .allMatch(
              problem -> problem.message().matches("/corpus/.*\\.loo: cannot write: .*space.*"));
      assertThat(corpus.read().entries()).containsExactly(old);
    }
  }
}
