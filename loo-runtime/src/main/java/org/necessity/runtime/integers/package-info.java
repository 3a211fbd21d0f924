/** Works out which values of an {@code int} variable of an assertion are worth trying. */
@NullMarked
package org.necessity.runtime.integers;

import org.jspecify.annotations.NullMarked;
