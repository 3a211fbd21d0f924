/**
 * What compiled Loo calls at run time. It is public only because generated classes live in another
 * class loader: it is no part of the API, and changes with the compiler.
 */
@NullMarked
package org.necessity.bytecode.loo.support;

import org.jspecify.annotations.NullMarked;
