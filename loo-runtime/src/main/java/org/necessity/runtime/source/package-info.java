/** Source text, places in it, and the errors that point at them. */
@NullMarked
package org.necessity.runtime.source;

import org.jspecify.annotations.NullMarked;
