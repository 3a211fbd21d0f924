/**
 * {@code loo campaign} as a job for Apache Spark. Spark places, ships and retries the tasks; this
 * package decides only what each round searches.
 */
@NullMarked
package org.necessity.cluster;

import org.jspecify.annotations.NullMarked;
