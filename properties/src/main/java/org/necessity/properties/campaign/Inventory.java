package org.necessity.properties.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.necessity.bytecode.subject.Subject;
import org.necessity.corpus.Contents;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Entry;
import org.necessity.corpus.Problem;
import org.necessity.corpus.Shelf;
import org.necessity.runtime.referee.Referee;

/**
 * What a corpus holds, and which of it is stale.
 *
 * @param problems the files that are not whole entries
 */
public record Inventory(List<Item> items, List<Problem> problems) {
  public enum State {
    CURRENT,
    /** It no longer compiles against its module. */
    STALE,
    /** Its module was not at hand. */
    UNCHECKED
  }

  /** An entry; {@code reason} says why it is stale, or is empty. */
  public record Item(Entry entry, State state, String reason) {}

  /** Compiles each entry against its module, if that is among {@code modules}. */
  public static Inventory of(Corpus corpus, Contents contents, List<Subject> modules) {
    record Owner(Referee referee, Shelf shelf) {}
    Map<String, List<Owner>> owners =
        modules.stream()
            .map(Subject::referee)
            .map(referee -> new Owner(referee, corpus.shelf(referee.module())))
            .collect(Collectors.groupingBy(owner -> owner.referee().module().name()));
    List<Item> items = new ArrayList<>();
    for (Entry entry : contents.entries()) {
      items.add(
          owners.getOrDefault(entry.label().module(), List.of()).stream()
              .filter(owner -> owner.shelf().owns(entry))
              .findFirst()
              .map(owner -> check(owner.referee(), entry))
              .orElse(new Item(entry, State.UNCHECKED, "")));
    }
    return new Inventory(List.copyOf(items), contents.problems());
  }

  private static Item check(Referee referee, Entry entry) {
    return SavedClients.staleness(referee, entry)
        .map(reason -> new Item(entry, State.STALE, reason))
        .orElse(new Item(entry, State.CURRENT, ""));
  }
}
