/**
 * Clients on disk: the findings to replay and the seeds to resume a search from.
 *
 * <p>Each entry is one whole file, named after its content. There is no index and no lock, so any
 * number of processes can share a corpus, and any of them can be killed at any moment.
 */
@NullMarked
package org.necessity.corpus;

import org.jspecify.annotations.NullMarked;
