package org.necessity.properties.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.Effort;

class DossierTest {
  @TempDir Path folder;
  private final Door door = new Door();
  private final Target target = Door.target(Door.SOURCE);

  private Corpus corpus() {
    return new Corpus(folder.resolve("corpus"));
  }

  private Dossier open() {
    return Dossier.open(target, 1, corpus(), door, () -> false);
  }

  private Harvest gather(long seed, List<String> seeds, int quota) throws IOException {
    Check.Settings settings = new Check.Settings(seed, Budget.ofSteps(50_000), 1);
    Path scratch = Files.createTempDirectory(folder, "task");
    return SerializationUtils.clone(
        Harvest.gather(target, settings, seeds, quota, scratch, () -> false));
  }

  @Test
  void aHarvestThatComesTwiceAddsNothing() throws IOException {
    Dossier dossier = open();
    Harvest first = gather(1, dossier.seeds(), 1000);

    dossier.merge(List.of(first, gather(2, dossier.seeds(), 1000)), () -> false);
    List<Entry> saved = corpus().read().entries();
    dossier.merge(List.of(first), () -> false);

    assertThat(door.events).containsExactly("SHRUNK Shut", "SHRUNK Quiet");
    assertThat(dossier.standing()).containsExactly("Sane");
    assertThat(corpus().read().entries()).hasSizeGreaterThan(2).isEqualTo(saved);
    assertThat(open().standing()).containsExactly("Sane");
  }

  @Test
  void aTaskBringsBackOnlyNewSeedsWithinItsQuota() throws IOException {
    List<String> known = gather(1, List.of(), 2).seeds();

    assertThat(known).hasSize(2);
    assertThat(gather(1, known, 3).seeds()).hasSize(3).doesNotContainAnyElementsOf(known);
  }

  @Test
  void aClaimThatTheRefereeDoesNotUpholdIsOnlyCounted() {
    Dossier dossier = open();
    List<Harvest.Verdict> claims =
        Stream.of(Door.client("d.unlock(1)"), "not a client")
            .map(client -> new Harvest.Verdict("Shut", client, "", 0, 0))
            .toList();

    dossier.merge(List.of(new Harvest(claims, List.of(), Effort.NONE, 0)), () -> false);

    assertThat(dossier.standing()).contains("Shut");
    assertThat(dossier.result().specs().get(0).unconfirmed()).isEqualTo(2);
    assertThat(corpus().read().entries()).isEmpty();
  }
}
