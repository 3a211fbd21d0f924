/** Specs about Java classes: checked against the class files, and compiled to trees that run. */
@NullMarked
package org.necessity.bytecode.java.spec;

import org.jspecify.annotations.NullMarked;
