/** Java classes as the search sees them: a catalog of operations, and a machine that runs them. */
@NullMarked
package org.necessity.bytecode.java.machine;

import org.jspecify.annotations.NullMarked;
