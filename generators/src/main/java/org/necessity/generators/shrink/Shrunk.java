package org.necessity.generators.shrink;

import org.necessity.runtime.syntax.Client;

/**
 * The end of a shrink.
 *
 * @param minimality exactly what is known about smaller clients; empty if nothing is
 */
public record Shrunk(Client client, String minimality) {}
