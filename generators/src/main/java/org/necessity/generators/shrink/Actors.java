package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.necessity.generators.shrink.Script.Step;
import org.necessity.generators.shrink.Staging.Style;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;

/** Passes that change who does what, by way of a {@link Script}. */
final class Actors {
  /** The most steps that it takes to hand a role over. */
  private static final int HANDOVER = 3;

  private final Production production;
  private final Progress progress;
  private final Script script;
  private final List<String> everybody;

  private Actors(Production production) {
    this.production = production;
    this.progress = production.progress();
    this.script = production.script();
    this.everybody = new ArrayList<>(List.of(Script.HOME));
    everybody.addAll(script.cast());
  }

  /** Inlines helpers, fuses those that follow each other, and starts in constructors. */
  static void fuseHelpers(Progress progress) {
    inEachScript(progress, Actors::restage);
  }

  /** Lets one object, or {@code main}, play two parts, and one class serve two objects. */
  static void mergeAttackers(Progress progress) {
    inEachScript(progress, actors -> actors.production.calibrate() && actors.merge());
  }

  /** Lets a call go straight to where a later one, by somebody else, takes what it passed. */
  static void cutOutMiddlemen(Progress progress) {
    inEachScript(progress, actors -> actors.production.calibrate() && actors.cutOutMiddleman());
  }

  /** Moves statements between {@code main}, constructors and methods. */
  static void moveStatements(Progress progress) {
    inEachScript(
        progress,
        actors ->
            actors.production.calibrate()
                && (actors.forward() || actors.hand() || actors.regroup()));
  }

  /** Gives one call to somebody else, which may cost a statement, and shrinks from there. */
  static void delegateAndShrink(Progress progress) {
    inEachScript(progress, actors -> actors.production.calibrate() && actors.delegate());
  }

  /** Deletes calls that only hand a role over, and lets the two parties change places after. */
  static void skipHandovers(Progress progress) {
    inEachScript(progress, actors -> actors.production.calibrate() && actors.skipHandover());
  }

  private static void inEachScript(Progress progress, Predicate<Actors> attempt) {
    Production.ofEachBlock(progress, production -> attempt.test(new Actors(production)));
  }

  private boolean offer(Script changed) {
    return !progress.exhausted() && progress.offer(production.staged(changed));
  }

  private boolean restage() {
    for (Style each : Style.values()) {
      if (progress.offer(Staging.of(script.withLateBirths(), each))
          || progress.offer(Staging.of(script, each))) {
        return true;
      }
    }
    return false;
  }

  private boolean merge() {
    for (String into : everybody) {
      for (String from : everybody) {
        if (!from.equals(into) && merge(from, into)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean merge(String from, String into) {
    Map<String, String> merged = Map.of(from, into);
    if (from.equals(Script.HOME)) {
      return offer(script.recast(merged));
    } else if (offer(script.withoutFieldsOf(from).recast(merged))) {
      return true;
    } else if (into.equals(Script.HOME)) {
      return offer(script.withoutFieldsOf(from).recast(Map.of(from, into, into, from)));
    }
    Script united = script.unite(script.typeOf(from), script.typeOf(into));
    return offer(united.recast(merged)) || (!united.united().isEmpty() && offer(united));
  }

  /** Replaces a value with one that is already at hand, in whichever frame. */
  private boolean forward() {
    List<String> earlier = new ArrayList<>();
    for (int i = 0; i < script.steps().size(); i++) {
      Step step = script.steps().get(i);
      String name = Statements.assigned(step.statement());
      Expr stored = script.stored(i);
      if (stored != null && offer(script.replaceValue(i, stored))) {
        return true;
      } else if (name == null) {
        continue;
      }
      for (String other : step.born() == null ? earlier : List.<String>of()) {
        if (script.draft().vocabulary().mayBe(script.typeOf(other), script.typeOf(name))
            && offer(script.replaceValue(i, Statements.variable(other)))) {
          return true;
        }
      }
      earlier.add(name);
    }
    return false;
  }

  /** Gives the start or the end of one actor's stretch to another actor. */
  private boolean hand() {
    for (int from = 0; from < script.steps().size(); from = endOfStretch(from)) {
      int to = endOfStretch(from);
      for (String actor : everybody) {
        if (actor.equals(actorAt(from))) {
          continue;
        }
        for (int cut = to; cut > from; cut--) {
          if (offer(script.hand(from, cut, actor))
              || (cut < to && offer(script.hand(cut, to, actor)))) {
            return true;
          }
        }
      }
      if (offer(script.handToNewcomer(from, to))) {
        return true;
      }
    }
    return false;
  }

  private boolean cutOutMiddleman() {
    List<Step> steps = script.steps();
    for (int first = 0; first < steps.size(); first++) {
      for (int second = first + 1; second < steps.size(); second++) {
        Stmt onward = steps.get(second).statement();
        if (Merging.callsAlike(steps.get(first).statement(), onward)
            && Statements.mentions(List.of(steps.get(first).statement()))
                .contains(actorAt(second))) {
          List<Step> changed = new ArrayList<>(steps);
          changed.set(first, changed.remove(second).by(actorAt(first)));
          if (offer(script.with(changed).inOrderOfNeed())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean delegate() {
    for (int i = 0; i < script.steps().size() && !progress.exhausted(); i++) {
      Step step = script.steps().get(i);
      if (!(Statements.value(step.statement()) instanceof Expr.Call)) {
        continue;
      }
      List<Script> versions = new ArrayList<>(List.of(script.handToNewcomer(i, i + 1)));
      for (String actor : everybody) {
        if (!actor.equals(step.actor())) {
          versions.add(script.hand(i, i + 1, actor));
        }
      }
      for (Script version : versions) {
        Client proposal = production.staged(version);
        if (progress.isNoLonger(proposal) && progress.pursue(proposal, Pass.Stage.CUT)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean skipHandover() {
    List<Step> steps = script.steps();
    for (String actor : script.cast()) {
      Map<String, String> exchange = Map.of(actor, Script.HOME, Script.HOME, actor);
      for (int from = 1; from < steps.size(); from++) {
        for (int to = from + 1; to < Math.min(steps.size(), from + HANDOVER + 1); to++) {
          List<Step> changed = new ArrayList<>(steps.subList(0, to));
          changed.subList(from, to).removeIf(step -> step.born() == null);
          changed.addAll(script.with(steps.subList(to, steps.size())).recast(exchange).steps());
          if (offer(script.with(changed))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Lets neighbouring stretches change places, so that an actor's steps meet. */
  private boolean regroup() {
    int count = script.steps().size();
    for (int from = 0; from < count; from = endOfStretch(from)) {
      int to = endOfStretch(from);
      for (int border = 0; border < count; border = endOfStretch(border)) {
        int end = endOfStretch(border);
        boolean joins = actorAt(border).equals(actorAt(from));
        if (border != from && joins && offer(script.move(from, to, border > from ? border : end))) {
          return true;
        }
      }
      if (to < count && offer(script.move(from, to, endOfStretch(to)))) {
        return true;
      }
    }
    return false;
  }

  private String actorAt(int index) {
    return script.steps().get(index).actor();
  }

  private int endOfStretch(int from) {
    int to = from + 1;
    while (to < script.steps().size() && actorAt(to).equals(actorAt(from))) {
      to++;
    }
    return to;
  }
}
