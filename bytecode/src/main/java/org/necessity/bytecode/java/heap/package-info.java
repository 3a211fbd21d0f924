/** The objects of a Java run: which of them exist, and what holding one gives access to. */
@NullMarked
package org.necessity.bytecode.java.heap;

import org.jspecify.annotations.NullMarked;
