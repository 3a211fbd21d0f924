/**
 * Makes a client that breaks a spec as small and as readable as it can be.
 *
 * <p>{@link org.necessity.generators.shrink.Shrinker} runs passes, each of which proposes changes
 * of one kind to a syntax tree. A pass need not keep the meaning of a client, or even its types: a
 * proposal counts only if it is simpler and the referee finds that it still breaks the spec.
 */
@NullMarked
package org.necessity.generators.shrink;

import org.jspecify.annotations.NullMarked;
