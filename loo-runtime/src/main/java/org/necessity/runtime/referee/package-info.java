/** The exact answer to "does this client break this spec?", for any kind of module. */
@NullMarked
package org.necessity.runtime.referee;

import org.jspecify.annotations.NullMarked;
