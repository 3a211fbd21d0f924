/** Runs Loo clients against Java classes, one statement at a time, and judges them exactly. */
@NullMarked
package org.necessity.bytecode.java.replay;

import org.jspecify.annotations.NullMarked;
