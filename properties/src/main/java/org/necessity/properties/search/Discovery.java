package org.necessity.properties.search;

import org.necessity.runtime.syntax.Client;

/** A run that reached something new. Immutable, so workers can pass it around. */
public interface Discovery {
  /** The run as a program, for a corpus. */
  Client client();
}
