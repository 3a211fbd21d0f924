package org.necessity.runtime.referee;

import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;

/**
 * How a client's run ends.
 *
 * @param steps the steps that it completed
 * @param stuckAt the client's statement whose step was stuck; null if the run reached its end
 * @param reason why it was stuck, such as "a failed require"; empty if it was not
 */
public record Ending(int steps, @Nullable Position stuckAt, String reason) {}
