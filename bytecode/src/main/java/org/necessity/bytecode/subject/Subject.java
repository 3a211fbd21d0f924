package org.necessity.bytecode.subject;

import java.util.List;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.referee.Referee;

/** A module, ready to be attacked. */
public interface Subject {
  /** The exact judge of clients, which also has the module's name and specs. */
  Referee referee();

  Catalog catalog();

  /** Whether every object of one of the catalog's kinds is also of another. */
  default boolean extendsKind(int kind, int other) {
    return kind == other || other == Kind.OBJECT;
  }

  /** How the integer parameters of a spec, by its index in the module, get their values. */
  List<Choice> integerPlan(int spec);

  /** A machine for one worker. It runs in {@code world} and reports to {@code probes}. */
  Machine start(World world, Probes probes, Adversary adversary);

  /** The lines that code stands on, for coverage reports. Instrumenting lazily may add to them. */
  List<Line> lines();

  /** A line of source, reached when {@code site} is passed to {@link Probes#hit}. */
  record Line(String file, int number, int site) {}
}
