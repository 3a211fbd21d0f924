/** The static rules: types, privacy, confinement, and what a client may write. */
@NullMarked
package org.necessity.runtime.check;

import org.jspecify.annotations.NullMarked;
