/**
 * Hostile clients as jqwik arbitraries, and specs as assertions on them. Start at {@link
 * org.necessity.properties.jqwik.ClientArbitraries}.
 */
@NullMarked
package org.necessity.properties.jqwik;

import org.jspecify.annotations.NullMarked;
