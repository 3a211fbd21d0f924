/** Specs as JUnit 5 tests. {@link org.necessity.properties.junit.SpecTests} is the way in. */
@NullMarked
package org.necessity.properties.junit;

import org.jspecify.annotations.NullMarked;
