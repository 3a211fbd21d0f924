/**
 * The rules of Necessity logic. Only this package can make a {@link
 * org.necessity.proofs.kernel.Theorem}, so a proof is trusted as far as this package and the solver
 * package are, and no further.
 *
 * <p>A rule takes theorems and gives one. It compares assertions as trees, with no reordering and
 * no search. A premise "{@code A} implies {@code B}" is the theorem {@code always A -> B}.
 */
@NullMarked
package org.necessity.proofs.kernel;

import org.jspecify.annotations.NullMarked;
