package org.necessity.runtime.interpret;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.ClassDecl.GhostDecl;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;

/** Evaluates ghosts, which may recurse without end. */
final class Ghosts {
  private final Meaning meaning;
  private final Set<List<Object>> active = new HashSet<>();
  private int uses;

  /** A use of a ghost needs its own value, so neither it nor the uses around it will ever end. */
  private static final class Endless extends RuntimeException {
    private static final long serialVersionUID = 1;

    Endless() {
      super(null, null, false, false);
    }
  }

  Ghosts(Meaning meaning) {
    this.meaning = meaning;
  }

  /** Null if the ghost has no value. */
  @Nullable Object use(Instance owner, String name, List<Object> args) {
    if (!active.isEmpty()) {
      return unfold(owner, name, args);
    }
    uses = 0;
    try {
      return unfold(owner, name, args);
    } catch (Endless e) {
      return null;
    }
  }

  private @Nullable Object unfold(Instance owner, String name, List<Object> args) {
    GhostDecl ghost = Objects.requireNonNull(owner.type()).ghost(name).orElseThrow();
    Bindings bindings = Bindings.NONE.with("this", new Type.Named(owner.className()), owner);
    for (int i = 0; i < args.size(); i++) {
      Param param = ghost.signature().params().get(i);
      bindings = bindings.with(param.name(), param.type(), args.get(i));
    }
    List<Object> use = List.of(owner, name, args);
    if (!active.add(use)) {
      throw new Endless();
    } else if (active.size() > StepLimits.DEPTH || ++uses > StepLimits.FUEL) {
      throw new Undecided();
    }
    try {
      return meaning.value(ghost.body(), bindings);
    } finally {
      active.remove(use);
    }
  }
}
