package org.necessity.properties.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.necessity.bytecode.subject.Feature;
import org.necessity.generators.tape.Dice;
import org.necessity.generators.tape.Novelty;
import org.necessity.generators.tape.Tape;

/**
 * The leads, and the choice of which to build on next. Attention goes to families of features
 * rather than to leads, since one field that takes many values would crowd out every branch.
 */
final class Frontier {
  /** A family keeps its first lead and its newest ones, so the frontier stays bounded. */
  private static final int FAMILY_SIZE = 24;

  /** Long tapes leave room for fewer. */
  private static final int FAMILY_MOVES = 1024;

  private static final int LENGTH_WEIGHT = 4;
  private static final int TRIES = 24;

  private record Name(Feature.Sort sort, long family) {}

  private final Map<Name, List<Lead>> byName = new HashMap<>();
  private final List<List<Lead>> families = new ArrayList<>();

  /** The families that grew last, newest last, each once. */
  private final List<List<Lead>> growing = new ArrayList<>();

  private final Dice dice;

  Frontier(Dice dice) {
    this.dice = dice;
  }

  boolean isEmpty() {
    return families.isEmpty();
  }

  /** Keeps, of what a run found, the major features and the last one of each family. */
  List<Lead> admit(List<Novelty> novelties, Tape played) {
    List<Lead> admitted = new ArrayList<>();
    Set<Name> seen = new HashSet<>();
    Map<Integer, Tape> prefixes = new HashMap<>();
    for (int i = novelties.size() - 1; i >= 0; i--) {
      Feature feature = novelties.get(i).feature();
      if (seen.add(nameOf(feature)) || feature.major()) {
        admitted.add(
            new Lead(feature, prefixes.computeIfAbsent(novelties.get(i).moves(), played::essence)));
      }
    }
    Collections.reverse(admitted);
    admitted.forEach(this::add);
    return admitted;
  }

  private static Name nameOf(Feature feature) {
    return new Name(feature.sort(), feature.family());
  }

  private void add(Lead lead) {
    List<Lead> family = byName.computeIfAbsent(nameOf(lead.feature), name -> new ArrayList<>());
    if (family.isEmpty()) {
      families.add(family);
    }
    family.add(lead);
    while (family.size() > Math.min(FAMILY_SIZE, 2 + FAMILY_MOVES / (lead.tape.size() + 1))) {
      family.remove(1 + dice.below((family.size() - 1) / 2));
    }
    if (lead.feature.major() || lead.feature.sort() != Feature.Sort.BRANCH) {
      growing.removeIf(other -> other.get(0) == family.get(0));
      growing.add(family);
      if (growing.size() > FAMILY_SIZE) {
        growing.remove(0);
      }
    }
  }

  /** Of two leads, one of them often recent, the one that has had less attention. */
  Lead choose() {
    Lead first = any();
    if (!growing.isEmpty() && dice.oneIn(2)) {
      List<Lead> family = growing.get(dice.late(growing.size()));
      first = family.get(family.size() - 1);
    }
    Lead second = any();
    return cost(first) <= cost(second) ? first : second;
  }

  /**
   * Length counts against a lead too. In a large module every run finds something new, and tapes
   * would otherwise grow with each generation, by moves that their features don't need.
   */
  private static long cost(Lead lead) {
    return lead.spent + (long) LENGTH_WEIGHT * lead.tape.size();
  }

  /** The best lead of a family that is wanted, if a few tries find one, or else of another. */
  Lead best(Predicate<Feature> wanted) {
    List<Lead> family = families.get(dice.below(families.size()));
    for (int tries = 0; tries < TRIES && !wanted.test(family.get(0).feature); tries++) {
      family = families.get(dice.below(families.size()));
    }
    return family.get(family.size() - 1);
  }

  /** A branch's first lead is its best, and any other family's last. */
  Lead any() {
    List<Lead> family = families.get(dice.below(families.size()));
    int rank = dice.oneIn(3) ? dice.below(family.size()) : 0;
    boolean branch = family.get(0).feature.sort() == Feature.Sort.BRANCH;
    return family.get(branch ? rank : family.size() - 1 - rank);
  }
}
