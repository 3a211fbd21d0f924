/**
 * The examples as a tester would write them in Java for a general fuzzer: the code under test, its
 * moves, and a check written for the one spec. Every rival plays the same games.
 */
@NullMarked
package org.necessity.benchmarks.games;

import org.jspecify.annotations.NullMarked;
