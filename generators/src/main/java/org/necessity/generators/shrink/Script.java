package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.generators.shrink.Draft.Block;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;

/**
 * A block with its helpers inlined: one flat list of who does what. In this form, merging two
 * attackers or moving a call from one to another is a small change, and {@link Staging} then finds
 * the constructors and methods that say it in the fewest statements.
 *
 * @param types of the variables that inlining made, and of those whose class has changed
 * @param united for a class whose members move to another, that other
 */
record Script(
    Draft draft,
    Block block,
    List<Script.Step> steps,
    Map<String, String> types,
    Map<String, String> united) {

  /** The actor that runs the block. In every step, {@code this} means that one. */
  static final String HOME = Statements.SELF;

  /**
   * A statement, and the variable that holds the object in whose frame it runs.
   *
   * @param born the external object that it makes, if any; when that is also the actor, the steps
   *     after it may be its constructor
   */
  record Step(String actor, Stmt statement, @Nullable String born) {
    static Step birth(String actor, String born) {
      Expr creation = new Expr.New(Statements.AT, Vocabulary.OBJECT, List.of());
      return new Step(actor, Statements.bind(born, creation), born);
    }

    Step by(String other) {
      return new Step(other, statement, born);
    }

    Set<String> mentions() {
      Set<String> names = Statements.mentions(List.of(statement));
      names.add(actor);
      return names;
    }
  }

  /** A name that no variable has yet. */
  String fresh() {
    return Draft.VARIABLE + "s" + types.size();
  }

  String typeOf(String name) {
    String type = name.equals(HOME) ? block.self() : types.getOrDefault(name, draft.typeOf(name));
    return united.getOrDefault(type, type);
  }

  /** The external objects that the script makes. */
  List<String> cast() {
    List<String> cast = new ArrayList<>();
    for (Step step : steps) {
      if (step.born() != null) {
        cast.add(step.born());
      }
    }
    return cast;
  }

  Script with(List<Step> changed) {
    return new Script(draft, block, changed, types, united);
  }

  /** Makes each external object just before it is needed, so that it can start at once. */
  Script withLateBirths() {
    Set<String> unborn = new HashSet<>(cast());
    List<Step> changed = new ArrayList<>();
    for (Step step : steps) {
      if (step.born() != null) {
        continue;
      }
      List<String> needed = new ArrayList<>(List.of(step.actor()));
      needed.addAll(step.mentions());
      for (String name : needed) {
        if (unborn.remove(name)) {
          changed.add(Step.birth(step.actor(), name));
        }
      }
      changed.add(step);
    }
    // One that is never mentioned can only be there for a spec to range over.
    for (String name : cast()) {
      if (unborn.contains(name)) {
        changed.add(0, Step.birth(HOME, name));
      }
    }
    return with(changed);
  }

  /** Puts actors, wherever they act or are mentioned, in the place of others. */
  Script recast(Map<String, String> parts) {
    Map<String, Expr> values = new HashMap<>();
    parts.forEach((from, to) -> values.put(from, Statements.variable(to)));
    List<Step> changed = new ArrayList<>();
    for (Step step : steps) {
      String actor = parts.getOrDefault(step.actor(), step.actor());
      String born = step.born();
      if (born == null) {
        changed.add(new Step(actor, Statements.substitute(step.statement(), values), null));
      } else if (!parts.containsKey(born) || parts.containsValue(born)) {
        changed.add(actor.equals(step.actor()) ? step : step.by(HOME));
      }
    }
    return with(changed);
  }

  /** Makes the objects of one class objects of another, which gains the members that it lacks. */
  Script unite(String from, String into) {
    boolean both =
        Classes.named(draft.client().classes(), from) != null
            && Classes.named(draft.client().classes(), into) != null;
    return both && !from.equals(into)
        ? new Script(draft, block, steps, types, Map.of(from, into))
        : this;
  }

  /** Gives some steps to a new actor. */
  Script handToNewcomer(int from, int to) {
    String newcomer = fresh();
    Map<String, String> more = new HashMap<>(types);
    more.put(newcomer, Vocabulary.PLAIN);
    List<Step> changed = new ArrayList<>(hand(from, to, newcomer).steps());
    changed.add(from, Step.birth(newcomer, newcomer));
    return new Script(draft, block, changed, more, united);
  }

  /** Gives some steps to another actor. */
  Script hand(int from, int to, String actor) {
    List<Step> changed = new ArrayList<>(steps);
    for (int i = from; i < to; i++) {
      changed.set(i, steps.get(i).by(actor));
    }
    return with(changed);
  }

  /** Moves some steps to another place, and with them those that make what they read. */
  Script move(int from, int to, int place) {
    List<Step> pending = new ArrayList<>(steps);
    if (place > from) {
      Collections.rotate(pending.subList(from, place), place - to);
    } else {
      Collections.rotate(pending.subList(place, to), to - from);
    }
    return with(pending).inOrderOfNeed();
  }

  /** Brings forward each step whose result an earlier one reads. */
  Script inOrderOfNeed() {
    List<Step> pending = new ArrayList<>(steps);
    List<Step> ordered = new ArrayList<>();
    while (!pending.isEmpty()) {
      take(0, pending, ordered);
    }
    return with(ordered);
  }

  private static void take(int index, List<Step> pending, List<Step> ordered) {
    Step step = pending.remove(index);
    for (String name : step.mentions()) {
      for (int i = 0; i < pending.size(); i++) {
        if (name.equals(Statements.assigned(pending.get(i).statement()))) {
          take(i, pending, ordered);
          break;
        }
      }
    }
    ordered.add(step);
  }

  /** Deletes a step that gives a variable its value, and puts another value in its place. */
  Script replaceValue(int index, Expr value) {
    String name = Objects.requireNonNull(Statements.assigned(steps.get(index).statement()));
    String heir = Objects.requireNonNullElse(Statements.nameOf(value), HOME);
    List<Step> changed = new ArrayList<>(steps.subList(0, index));
    for (Step step : steps.subList(index + 1, steps.size())) {
      Stmt statement = Statements.substitute(step.statement(), Map.of(name, value));
      changed.add(
          new Step(step.actor().equals(name) ? heir : step.actor(), statement, step.born()));
    }
    return with(changed);
  }

  /** For a step that reads a field, what the script last wrote to it. */
  @Nullable Expr stored(int index) {
    if (Statements.assigned(steps.get(index).statement()) == null
        || !(Statements.value(steps.get(index).statement()) instanceof Expr.Field load)) {
      return null;
    }
    for (int i = index - 1; i >= 0; i--) {
      if (steps.get(i).statement() instanceof Stmt.Assign store
          && store.update() == null
          && store.place() instanceof Expr.Field field
          && field.name().equals(load.name())
          && Objects.equals(Statements.nameOf(field.target()), Statements.nameOf(load.target()))) {
        return store.value();
      }
    }
    return null;
  }

  /** Passes values directly that went through an actor's fields, and no longer writes those. */
  Script withoutFieldsOf(String actor) {
    Script script = this;
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = script.steps().get(i);
      Expr stored = step.actor().equals(actor) ? script.stored(i) : null;
      script = stored == null ? script : script.replaceValue(i, stored);
    }
    List<Step> changed = new ArrayList<>(script.steps());
    changed.removeIf(
        step ->
            step.statement() instanceof Stmt.Assign store
                && store.place() instanceof Expr.Field field
                && actor.equals(Statements.nameOf(field.target())));
    return with(changed);
  }
}
