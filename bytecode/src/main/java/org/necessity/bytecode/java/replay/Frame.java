package org.necessity.bytecode.java.replay;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/** A body of the client that is running or waiting for a call. */
public final class Frame {
  final Object self;
  final Map<String, @Nullable Object> variables = new LinkedHashMap<>();

  /** For each open block, innermost first, the statements that have not started. */
  final Deque<List<Stmt>> ahead = new ArrayDeque<>();

  private final Object source;

  Frame(Object self, Object source) {
    this.self = self;
    this.source = source;
  }

  public Object self() {
    return self;
  }

  /** The method that it runs or, for {@code main}, the client. */
  public Object source() {
    return source;
  }

  /** The variables in scope, oldest first. */
  public Map<String, @Nullable Object> variables() {
    return Collections.unmodifiableMap(variables);
  }

  /** The variables that a remaining statement reads: only they give access. */
  public Map<String, @Nullable Object> live() {
    Set<String> read = new HashSet<>();
    ahead.forEach(rest -> rest.forEach(statement -> read.addAll(Trees.reads(statement))));
    Map<String, @Nullable Object> live = new LinkedHashMap<>(variables);
    live.keySet().retainAll(read);
    return live;
  }
}
