/** The guided search for a hostile client, and the confirmation of what it finds. */
@NullMarked
package org.necessity.properties.search;

import org.jspecify.annotations.NullMarked;
