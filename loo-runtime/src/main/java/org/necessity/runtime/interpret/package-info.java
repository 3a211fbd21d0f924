/**
 * The reference interpreter: the definition of what a run is, and of what an assertion means in one
 * of its states.
 *
 * <p>A value is a {@code Long}, a {@code Boolean}, an {@link Instance} or {@link Null#NULL}. In an
 * assertion, an integer that no {@code Long} can hold is a {@code BigInteger}, and Java's {@code
 * null} stands for no value at all.
 */
@NullMarked
package org.necessity.runtime.interpret;

import org.jspecify.annotations.NullMarked;
