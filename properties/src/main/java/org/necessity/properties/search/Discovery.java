package org.necessity.properties.search;

/** A run that reached something new. Immutable, so workers can pass it around. */
public interface Discovery {
  /**
   * The run as a program, for a corpus. It is text, since thousands of trees would fill the heap.
   */
  String text();
}
