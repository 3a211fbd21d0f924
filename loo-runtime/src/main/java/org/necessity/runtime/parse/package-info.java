/** From text to syntax trees: a lexer, and a recursive-descent parser that goes on after errors. */
@NullMarked
package org.necessity.runtime.parse;

import org.jspecify.annotations.NullMarked;
