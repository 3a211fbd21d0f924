/** The {@code loo} command: options, streams and exit statuses around the library. */
@NullMarked
package org.necessity.cli;

import org.jspecify.annotations.NullMarked;
