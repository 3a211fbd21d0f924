/**
 * Turns written proofs into uses of the kernel: it finds the premises that a rule needs, fits the
 * cited lemmas to them by consequence, and explains what does not fit. It needs no trust.
 */
@NullMarked
package org.necessity.proofs.elaborate;

import org.jspecify.annotations.NullMarked;
