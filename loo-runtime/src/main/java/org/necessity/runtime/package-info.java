/** The Loo language. {@link org.necessity.runtime.Loo} turns files into checked syntax trees. */
@NullMarked
package org.necessity.runtime;

import org.jspecify.annotations.NullMarked;
