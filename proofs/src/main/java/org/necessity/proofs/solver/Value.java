package org.necessity.proofs.solver;

import org.necessity.runtime.syntax.Type;

/**
 * A value of Loo.
 *
 * @param defined when it has one; in code, where the step gets stuck instead, always
 */
record Value(Type type, Term term, Term defined) {}
