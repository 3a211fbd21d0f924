/**
 * Searches that outlast a process: a check that starts from a corpus, and campaigns that run for
 * hours on all cores and save as they go.
 */
@NullMarked
package org.necessity.properties.campaign;

import org.jspecify.annotations.NullMarked;
