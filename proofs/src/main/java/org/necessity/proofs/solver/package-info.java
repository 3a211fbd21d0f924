/**
 * The leaves of a proof: what a module's states and steps can be, as formulas for Z3.
 *
 * <p>Everything here keeps one promise: each real state and each real step of the module is a model
 * of the formulas that stand for it. There may be other models too, so "no model" is a proof, and a
 * model is only a reason for doubt.
 */
@NullMarked
package org.necessity.proofs.solver;

import org.jspecify.annotations.NullMarked;
