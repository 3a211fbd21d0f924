/**
 * Solves for the integer arguments that bring a comparison to an outcome not yet seen. It treats
 * the subject as a black box: all that it learns is how comparisons move when arguments do.
 */
@NullMarked
package org.necessity.generators.solve;

import org.jspecify.annotations.NullMarked;
