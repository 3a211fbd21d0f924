package org.necessity.properties.campaign;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;
import org.necessity.corpus.Problem;
import org.necessity.properties.search.Budget;
import org.necessity.properties.search.Check;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/** A check that starts from a corpus, and adds its findings to it. It adds no seeds. */
public final class CorpusCheck {
  private CorpusCheck() {}

  /**
   * Replays the saved findings whatever the budget, then searches from the saved seeds.
   *
   * @param warnings hears of each entry that is stale or damaged, or could not be written
   */
  public static ModuleResult run(
      Subject subject,
      List<Spec> specs,
      Check.Settings settings,
      Corpus corpus,
      Consumer<Problem> warnings) {
    SavedClients saved = new SavedClients(subject, corpus, warnings);
    Ledger ledger =
        new Ledger(new Target(subject, specs), settings.seed(), saved, new CampaignListener() {});
    List<Entry> oldFindings = ledger.replaySaved(() -> false);
    Set<String> standing = ledger.standing();
    if (standing.isEmpty()) {
      return ledger.result();
    }
    ModuleResult searched =
        Check.run(
            subject,
            specs.stream().filter(spec -> standing.contains(spec.name())).toList(),
            settings,
            List.of(),
            seeds(saved, oldFindings, settings.budget()));
    for (SpecResult spec : searched.specs()) {
      if (spec.finding() != null) {
        saved.saveFinding(spec.finding(), false);
      }
    }
    Iterator<SpecResult> fresh = searched.specs().iterator();
    List<SpecResult> results =
        ledger.result().specs().stream()
            .map(spec -> spec.finding() == null ? fresh.next() : spec)
            .toList();
    return new ModuleResult(subject, settings.seed(), results, searched.effort());
  }

  /**
   * Reads for no longer than the search itself may take. Each client is parsed again when it is
   * used, since the trees of a large corpus would not fit in a small heap.
   */
  private static List<Client> seeds(SavedClients saved, List<Entry> oldFindings, Budget budget) {
    Deadline deadline = Deadline.after(budget.time());
    List<Entry> current =
        Stream.concat(oldFindings.stream(), saved.seeds(deadline).stream())
            .takeWhile(entry -> !deadline.getAsBoolean())
            .filter(entry -> saved.client(entry).isPresent())
            .toList();
    return new AbstractList<>() {
      @Override
      public Client get(int index) {
        return Loo.parseClient(current.get(index).source());
      }

      @Override
      public int size() {
        return current.size();
      }
    };
  }
}
