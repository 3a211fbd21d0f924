package org.necessity.properties.monitor;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Ref;

/** Values for a spec's parameters, laid out as {@link SpecCode} takes them. */
final class Binding {
  final @Nullable Ref[] refs;
  final long[] ints;

  /** The necessary condition was met, so reaching {@code to} is an effect and no violation. */
  boolean lawful;

  /** It ends with the present state. */
  boolean ending;

  long hash;

  /** The {@link Changes} after which it needs another look. */
  long reads;

  /** Its index in {@link Starts}, if it comes from there. */
  int start;

  Binding(int refCount, int intCount) {
    refs = new Ref[refCount];
    ints = new long[intCount];
  }

  void copy(Binding other) {
    for (int i = 0; i < refs.length; i++) {
      refs[i] = other.refs[i];
    }
    for (int i = 0; i < ints.length; i++) {
      ints[i] = other.ints[i];
    }
  }
}
