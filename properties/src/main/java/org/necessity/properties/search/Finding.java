package org.necessity.properties.search;

import org.necessity.runtime.referee.Violation;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * A confirmed counterexample.
 *
 * @param client parsed from {@code text}, which the violation's positions point into
 * @param minimality exactly what is known about smaller clients; empty if nothing is
 */
public record Finding(
    Spec spec, Client client, String text, Violation violation, String minimality) {}
