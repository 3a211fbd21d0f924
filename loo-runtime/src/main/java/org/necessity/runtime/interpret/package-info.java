/** The reference interpreter: the definition of what a run is. */
@NullMarked
package org.necessity.runtime.interpret;

import org.jspecify.annotations.NullMarked;
