package org.necessity.proofs.solver;

import java.util.List;

/**
 * Why the solver does not vouch for a statement.
 *
 * @param refuted whether it has a counter-model that owes nothing to an approximation of the code
 * @param example the counter-model in Loo's terms, a line for each part; empty if there is none
 */
public record Doubt(boolean refuted, String reason, List<String> example) {}
