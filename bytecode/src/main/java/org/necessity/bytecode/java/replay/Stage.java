package org.necessity.bytecode.java.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.Role;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Census;
import org.necessity.bytecode.java.heap.Containers;
import org.necessity.bytecode.java.heap.Snapshot;
import org.necessity.runtime.referee.Moment;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Stmt;

/**
 * The state of a client's run: its frames, its own objects, and all the objects that it has met.
 */
public final class Stage implements Snapshot {
  /** The innermost first. */
  final Deque<Frame> frames = new ArrayDeque<>();

  final Api api;
  int steps;
  @Nullable Stmt previous;
  @Nullable Stmt upcoming;
  Supplier<@Nullable Invocation> invocation = () -> null;

  private final Census objects = new Census();
  private final Containers containers;
  private final IdentityHashMap<Object, Actor> externals = new IdentityHashMap<>();

  /**
   * The client's side of an external object.
   *
   * @param type null for a plain {@code Object}
   */
  public record Actor(
      @Nullable ClassDecl type, @Nullable Role role, Map<String, @Nullable Object> fields) {}

  Stage(Api api) {
    this.api = api;
    containers = new Containers(api.guard());
  }

  /** Adds an object to the census, unless it is there. */
  public void adopt(@Nullable Object object) {
    if (object != null && !(object instanceof Values.Whole) && objects.indexOf(object) < 0) {
      objects.add(object);
    }
  }

  Object enrol(Object external, Actor actor) {
    externals.put(external, actor);
    adopt(external);
    return external;
  }

  public Optional<Actor> actor(@Nullable Object object) {
    return Optional.ofNullable(externals.get(object));
  }

  public Frame frame() {
    return frames.getFirst();
  }

  /** The frames from {@code main} inwards. */
  public List<Frame> stack() {
    List<Frame> stack = new ArrayList<>(frames);
    Collections.reverse(stack);
    return stack;
  }

  /** The next statement; null at the end of a body. */
  public @Nullable Stmt upcoming() {
    return upcoming;
  }

  public Moment moment() {
    return new Moment(
        steps, previous == null ? null : previous.at(), upcoming == null ? null : upcoming.at());
  }

  /** The values of the fields of all external objects. */
  public List<@Nullable Object> stored() {
    List<@Nullable Object> stored = new ArrayList<>();
    externals.values().forEach(actor -> stored.addAll(actor.fields().values()));
    return stored;
  }

  @Override
  public Census objects() {
    return objects;
  }

  @Override
  public Containers containers() {
    return containers;
  }

  @Override
  public boolean isExternal(Object object) {
    return externals.containsKey(object);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Objects of a run go by identity.
  public boolean hasAccess(Object external, Object held) {
    List<@Nullable Object> direct =
        new ArrayList<>(actor(external).orElseThrow().fields().values());
    for (Frame frame : frames) {
      if (frame.self == external) {
        direct.add(external);
        direct.addAll(frame.live().values());
      }
    }
    return direct.stream().anyMatch(each -> containers.gives(each, held));
  }

  @Override
  public boolean isInside(Object object) {
    return externals.keySet().stream().noneMatch(external -> hasAccess(external, object));
  }

  @Override
  public @Nullable Invocation next() {
    return invocation.get();
  }
}
