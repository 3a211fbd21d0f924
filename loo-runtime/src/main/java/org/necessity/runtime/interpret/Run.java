package org.necessity.runtime.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;

/**
 * The visible states of a client's run, from the first.
 *
 * @param stuckAt the client's statement whose step was stuck; null if the run reached its end
 * @param reason why it was stuck; empty if it was not
 * @param fuel what all its steps burnt
 */
public record Run(List<State> states, @Nullable Position stuckAt, String reason, long fuel) {}
