/**
 * What the search sees of the code under test, whether compiled Loo or Java classes.
 *
 * <p>A {@link org.necessity.bytecode.subject.Subject} is immutable and shared. Each worker starts
 * its own {@link org.necessity.bytecode.subject.Machine}, and everything reached from there is
 * mutable, single-threaded and reused from step to step, since it is the hot loop.
 */
@NullMarked
package org.necessity.bytecode.subject;

import org.jspecify.annotations.NullMarked;
