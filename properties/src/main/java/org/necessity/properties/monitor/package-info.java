/**
 * Specs as online monitors of a running subject. A monitor may miss a violation or suspect one
 * wrongly, since the search only approximates who holds what; the referee has the last word.
 */
@NullMarked
package org.necessity.properties.monitor;

import org.jspecify.annotations.NullMarked;
