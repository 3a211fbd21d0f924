/**
 * Generates whole clients as syntax trees. They reach what a tape of moves blurs, such as which
 * external object holds what, and they put the compiler to the test against the interpreter.
 */
@NullMarked
package org.necessity.generators.trees;

import org.jspecify.annotations.NullMarked;
