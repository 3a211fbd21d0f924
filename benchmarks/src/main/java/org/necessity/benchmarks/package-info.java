/** The measurements behind {@code docs/benchmarks.md}. {@code benchmarks/run} starts them. */
@NullMarked
package org.necessity.benchmarks;

import org.jspecify.annotations.NullMarked;
