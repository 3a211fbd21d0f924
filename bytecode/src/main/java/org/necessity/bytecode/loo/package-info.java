/**
 * The compiler from Loo to JVM classes.
 *
 * <p>A Loo class becomes one JVM class with private fields and real methods, a spec becomes a class
 * beside them, and a generated machine switches from an operation's number to its method. {@link
 * org.necessity.bytecode.loo.LooSubject} is the way in.
 */
@NullMarked
package org.necessity.bytecode.loo;

import org.jspecify.annotations.NullMarked;
