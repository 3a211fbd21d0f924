/**
 * Clients as tapes of moves, which are read against the state of a running subject.
 *
 * <p>A move names its operands by their place among the objects held at that moment, so every tape
 * is valid and can be cut, spliced and edited with no repair.
 */
@NullMarked
package org.necessity.generators.tape;

import org.jspecify.annotations.NullMarked;
