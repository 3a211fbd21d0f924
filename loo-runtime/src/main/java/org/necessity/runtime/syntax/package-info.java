/** The syntax trees of Loo modules, clients and specs: immutable records, equal by structure. */
@NullMarked
package org.necessity.runtime.syntax;

import org.jspecify.annotations.NullMarked;
