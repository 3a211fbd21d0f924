/**
 * Clients as tapes of moves, which are read against the state of a running subject.
 *
 * <p>A move names its operands by id, and takes any other held object of the right kind if that one
 * is missing. So every tape is valid, and can be cut, spliced and edited with no repair.
 */
@NullMarked
package org.necessity.generators.tape;

import org.jspecify.annotations.NullMarked;
