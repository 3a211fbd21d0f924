/** Writes a counterexample as a JUnit 5 test that needs only the subject's classes and JUnit. */
@NullMarked
package org.necessity.bytecode.java.junit;

import org.jspecify.annotations.NullMarked;
