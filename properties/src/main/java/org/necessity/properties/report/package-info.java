/**
 * Results as people and tools read them: text, JSON, SARIF, LCOV, and a folder for each finding.
 *
 * <p>The command line, campaigns and JUnit all write the same reports. Text that came from the user
 * stays text in each of them.
 */
@NullMarked
package org.necessity.properties.report;

import org.jspecify.annotations.NullMarked;
