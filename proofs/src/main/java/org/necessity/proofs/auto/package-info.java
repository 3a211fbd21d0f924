/**
 * Searches for proofs: it guesses invariants from the text of the module and the spec, keeps those
 * that are inductive together, and writes a proof from the few that are needed. It needs no trust.
 */
@NullMarked
package org.necessity.proofs.auto;

import org.jspecify.annotations.NullMarked;
