package org.necessity.properties.search;

import org.necessity.bytecode.subject.Feature;
import org.necessity.generators.tape.Tape;

/** A tape that is kept for a feature which it was the first to reach. */
final class Lead {
  final Feature feature;
  Tape tape;

  /** Another tape that reaches the feature. It keeps changing. */
  Tape cousin;

  /** Whether the moves that the feature does not need were cut out. */
  boolean trimmed;

  /** The steps spent on building on it. */
  long spent;

  Lead(Feature feature, Tape tape) {
    this.feature = feature;
    this.tape = tape;
    cousin = tape;
  }
}
