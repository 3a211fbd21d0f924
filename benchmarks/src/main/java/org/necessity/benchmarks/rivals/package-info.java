/** Harnesses that play the games with other tools, each in a process of its own. */
@NullMarked
package org.necessity.benchmarks.rivals;

import org.jspecify.annotations.NullMarked;
