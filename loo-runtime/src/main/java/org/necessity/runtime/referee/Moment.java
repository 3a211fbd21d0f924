package org.necessity.runtime.referee;

import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;

/**
 * A visible state, placed in the client's text.
 *
 * @param index the number of steps before it
 * @param after the statement whose step led here (for the return from a call, that call); null at
 *     the start
 * @param before the next statement; null at the end of a body
 */
public record Moment(int index, @Nullable Position after, @Nullable Position before) {}
