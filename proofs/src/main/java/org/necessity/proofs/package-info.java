/**
 * Checks proofs that a module meets its specs, and finds the routine ones. Start at {@link
 * org.necessity.proofs.Prover}, or at {@link org.necessity.proofs.ProofTests} in a JUnit test. The
 * packages below this one are its workings, and may change in any release.
 */
@NullMarked
package org.necessity.proofs;

import org.jspecify.annotations.NullMarked;
