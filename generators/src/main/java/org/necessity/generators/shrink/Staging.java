package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.necessity.generators.shrink.Script.Step;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Stmt;

/**
 * Writes a {@link Script} as a client again. Each stretch of an actor's steps becomes one call, and
 * its first one a constructor, so that a change of actor costs one statement.
 */
final class Staging {
  /** How freely steps are packed. */
  enum Style {
    /** Each stretch is called from the block itself. */
    FLAT,
    /** An actor that is interrupted by another calls that one, and then goes on. */
    NESTED,
    /** Nested, and with every argument a parameter, so that more bodies are alike. */
    SHARED
  }

  private final Script script;
  private final List<Step> steps;
  private final Style style;
  private final Troupe troupe;
  private final Map<String, Integer> lastMention = new HashMap<>();
  private final Set<String> born = new HashSet<>();

  private Staging(Script script, Style style, boolean constructors) {
    this.script = script;
    this.steps = script.steps();
    this.style = style;
    this.troupe = new Troupe(script, constructors);
    for (int i = 0; i < steps.size(); i++) {
      for (String name : steps.get(i).mentions()) {
        lastMention.put(name, i);
      }
    }
  }

  static Client of(Script script, Style style) {
    Staging staging = new Staging(script, style, true);
    List<Stmt> block = staging.frame(Script.HOME, 0, script.steps().size());
    if (staging.troupe.needsTwoConstructors()) {
      staging = new Staging(script, style, false);
      block = staging.frame(Script.HOME, 0, script.steps().size());
    }
    return staging.troupe.client(block);
  }

  /** The statements by which an actor runs a range of steps, those of others included. */
  private List<Stmt> frame(String actor, int from, int to) {
    List<Stmt> statements = new ArrayList<>();
    int index = from;
    while (index < to) {
      Step step = steps.get(index);
      String newborn = step.born();
      if (newborn != null && (step.actor().equals(actor) || born.contains(newborn))) {
        make(newborn, statements);
        index++;
      } else if (step.actor().equals(actor)) {
        statements.add(step.statement());
        index++;
      } else {
        int limit = index;
        while (limit < to && !steps.get(limit).actor().equals(actor)) {
          limit++;
        }
        index = call(index, limit, statements);
      }
    }
    return statements;
  }

  private void make(String actor, List<Stmt> statements) {
    if (born.add(actor)) {
      statements.add(troupe.make(actor));
    }
  }

  /** Calls the actor of a step, and gives the index after the steps that the call covers. */
  private int call(int from, int limit, List<Stmt> statements) {
    String actor = steps.get(from).actor();
    int to = extent(from, limit);
    List<String> results = escaping(from, to, false);
    for (String other : escaping(from, to, true)) {
      make(other, statements);
    }
    boolean starts = actor.equals(steps.get(from).born());
    boolean constructs = starts && results.isEmpty() && troupe.mayConstruct(actor);
    if (constructs) {
      born.add(actor);
    } else if (starts) {
      make(actor, statements);
    }
    List<Stmt> body = frame(actor, from, to);
    String result = results.isEmpty() ? null : results.get(0);
    if (body.isEmpty()) {
      if (constructs) {
        statements.add(troupe.make(actor));
      }
      return to;
    }
    Routine routine =
        Routine.of(script, troupe::typeOf, actor, body, result, style == Style.SHARED);
    statements.add(
        constructs ? troupe.construct(actor, routine) : troupe.invoke(actor, routine, result));
    return to;
  }

  /**
   * Where a call should end. A value that is needed after it costs a {@code return}, and there is
   * only one of those, so it may pay to take in the steps that use the value.
   */
  private int extent(int from, int limit) {
    String actor = steps.get(from).actor();
    int end = from + 1;
    for (int i = end; i < limit && (style != Style.FLAT || i == end); i++) {
      end = steps.get(i).actor().equals(actor) ? i + 1 : end;
    }
    int reach = style == Style.FLAT ? end : limit;
    int adequate = -1;
    for (int to = end; to <= reach; to++) {
      if (escaping(from, to, false).isEmpty()) {
        if (escaping(from, to, true).isEmpty()) {
          return to;
        }
        adequate = adequate < 0 ? to : adequate;
      }
    }
    while (adequate < 0 && escaping(from, end, false).size() > 1) {
      end--;
    }
    return adequate < 0 ? end : adequate;
  }

  /** The other actors, or else the values, that a range makes and that are needed after it. */
  private List<String> escaping(int from, int to, boolean actors) {
    List<String> names = new ArrayList<>();
    for (Step step : steps.subList(from, to)) {
      String name = Statements.assigned(step.statement());
      if (name != null
          && (step.born() != null) == actors
          && !name.equals(steps.get(from).actor())
          && lastMention.getOrDefault(name, 0) >= to) {
        names.add(name);
      }
    }
    return names;
  }
}
