package org.necessity.properties.search;

import org.necessity.bytecode.subject.Subject;

/** Starts searches. */
public final class Explorers {
  private Explorers() {}

  /** A search of its own, which the seed and the calls made to it decide wholly. */
  public static Explorer start(Subject subject, long seed) {
    return new GuidedExplorer(subject, seed);
  }
}
