package org.necessity.bytecode.java.heap;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A visible state, as assertions see it: exactly in a replay, and nearly in the search. */
public interface Snapshot {
  /** The objects that variables range over. */
  Census objects();

  Containers containers();

  boolean isExternal(Object object);

  /** Whether an external object has access to an object that is not a value. */
  boolean hasAccess(Object external, Object held);

  /** Whether no external object has access to an object that is not a value. */
  boolean isInside(Object object);

  /** The method call that is the next statement, if it is one. */
  @Nullable Invocation next();

  /** A call that is about to be made. */
  record Invocation(
      Object caller, @Nullable Object receiver, String method, List<@Nullable Object> args) {}
}
