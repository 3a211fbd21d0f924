package org.necessity.generators.tape;

import org.necessity.bytecode.subject.Feature;

/** A feature, and how many moves of its run it took to reach. */
public record Novelty(Feature feature, int moves) {}
