package org.necessity.runtime.interpret;

import java.util.List;

/**
 * A call or a return in which an external object takes part.
 *
 * @param method for a {@code new}, {@link Signature#CONSTRUCTOR}
 * @param values the arguments of a call; for a return, the result if there is one
 */
public record Exchange(
    Instance caller, Instance callee, String method, List<Object> values, boolean isReturn) {}
