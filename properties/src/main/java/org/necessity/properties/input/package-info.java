/** What users type in the same way on the command line and in a test: paths and times. */
@NullMarked
package org.necessity.properties.input;

import org.jspecify.annotations.NullMarked;
