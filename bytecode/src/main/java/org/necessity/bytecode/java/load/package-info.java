/** Loads a subject's classes in isolation, instruments them, and keeps them in hand as they run. */
@NullMarked
package org.necessity.bytecode.java.load;

import org.jspecify.annotations.NullMarked;
