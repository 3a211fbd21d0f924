/** Turns a module into a subject for the search: {@link org.necessity.bytecode.Subjects}. */
@NullMarked
package org.necessity.bytecode;

import org.jspecify.annotations.NullMarked;
