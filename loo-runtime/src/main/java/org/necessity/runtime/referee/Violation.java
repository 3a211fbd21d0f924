package org.necessity.runtime.referee;

import java.util.Map;

/**
 * How a run breaks a spec.
 *
 * @param from where {@code from} held without the necessary condition
 * @param to where {@code to} was reached, or the invariant failed
 * @param bindings each parameter of the spec, in order, with its value as the client would name it
 */
public record Violation(Moment from, Moment to, Map<String, String> bindings) {}
