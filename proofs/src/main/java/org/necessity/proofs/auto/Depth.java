package org.necessity.proofs.auto;

/** How far the search goes for its guesses. */
enum Depth {
  /** The parts of the specs. */
  SPEC,
  /** Simple statements about fields, access and aliasing. */
  SIMPLE,
  /** Implications between those. */
  IMPLICATIONS;

  Depth previous() {
    return this == IMPLICATIONS ? SIMPLE : SPEC;
  }
}
