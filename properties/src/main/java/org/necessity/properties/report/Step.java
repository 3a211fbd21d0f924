package org.necessity.properties.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.necessity.runtime.referee.Moment;
import org.necessity.runtime.referee.Scene;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/**
 * A visible state, told by the client's line that best explains it.
 *
 * @param place where it stands in the client's text
 * @param action what led to the state
 */
record Step(Scene scene, Place place, Action action) {

  /**
   * A state's place in the client's text.
   *
   * @param relation how the state stands to the line: before, during or after it
   * @param line the line, or 0 if the client has no statement
   * @param callback the client's method that the module has just called; empty if none
   * @param visit which time the run stands there, from 1, or 0 if it does so only once
   */
  record Place(String relation, int line, String callback, int visit) {
    Place onVisit(int count) {
      return new Place(relation, line, callback, count);
    }

    /** Such as "after line 7 (the 2nd time)". */
    String byNumber() {
      return at("line " + line);
    }

    /** The same, for a comment on the line itself. */
    String here() {
      return at("this") + (callback.isEmpty() ? "" : ", at the callback to `" + callback + "`");
    }

    private String at(String target) {
      String time = visit == 0 ? "" : " (the " + Words.ordinal(visit) + " time)";
      return line == 0 ? "at the start" : relation + " " + target + time;
    }
  }

  /**
   * What a step does.
   *
   * @param words what to say before the statement, if the step does not simply run it
   * @param nesting how many calls into the client are open where the statement runs
   */
  record Action(String words, String statement, int nesting) {}

  static List<Step> of(List<Scene> scenes, Client client) {
    List<Step> steps = new ArrayList<>();
    Map<Place, Integer> visits = new HashMap<>();
    for (Scene scene : scenes) {
      Step step = tell(scene, steps.isEmpty() ? scene : scenes.get(steps.size() - 1), client);
      steps.add(step.onVisit(visits.merge(step.place, 1, Integer::sum)));
    }
    steps.replaceAll(
        step -> visits.getOrDefault(step.place.onVisit(0), 0) == 1 ? step.onVisit(0) : step);
    return steps;
  }

  /** A state of which only the place is known. */
  static Step of(Moment moment, Client client) {
    Scene bare = new Scene(moment, List.of(), List.of(), List.of(), Map.of(), false, false, false);
    return tell(bare, bare, client);
  }

  int index() {
    return scene.moment().index();
  }

  /** Whether a message of this step is the module calling the client. */
  boolean isCallback(Scene.Message message) {
    return isCallback(scene, message);
  }

  /** Whether a message only ends the call just before it, with no news of a result. */
  boolean isBareReturn(int message) {
    List<Scene.Message> all = scene.messages();
    return message > 0
        && all.get(message).isReturn()
        && !all.get(message - 1).isReturn()
        && !all.get(message).text().startsWith("throws ")
        && (all.get(message).text().isBlank() || all.get(message - 1).text().startsWith("new "));
  }

  private static Step tell(Scene scene, Scene previous, Client client) {
    Position after = scene.moment().after();
    Position before = scene.moment().before();
    if (after == null) {
      Place start = new Place("before", before == null ? 0 : before.line(), "", 0);
      return new Step(scene, start, new Action("the start", "", 0));
    }
    List<Scene.Message> messages = scene.messages();
    Scene.Message last = messages.isEmpty() ? null : messages.get(messages.size() - 1);
    boolean resumed =
        nesting(scene) < nesting(previous) || (last != null && messages.get(0).isReturn());
    boolean entered =
        nesting(scene) > nesting(previous) || (resumed && last != null && !last.isReturn());
    String callback =
        entered && last != null && isCallback(scene, last)
            ? last.text().replaceFirst("(?s)\\(.*", "")
            : "";
    Place place =
        entered && callback.isEmpty() && before != null
            ? new Place("before", before.line(), "", 0)
            : new Place(entered ? "during" : "after", after.line(), callback, 0);
    String words = !resumed ? "" : entered ? "still in" : "back from";
    int nesting = Math.min(nesting(previous), nesting(scene) - (entered ? 1 : 0));
    return new Step(
        scene, place, new Action(words, statementAt(after, client), Math.max(0, nesting)));
  }

  /** The statement on one line: of an {@code if} or a {@code while}, only its head. */
  private static String statementAt(Position place, Client client) {
    Deque<Stmt> open = new ArrayDeque<>(client.main());
    for (ClassDecl type : client.classes()) {
      open.addAll(type.constructorOrDefault().body());
      type.methods().forEach(method -> open.addAll(method.body()));
    }
    for (Stmt statement = open.poll(); statement != null; statement = open.poll()) {
      if (statement.at().line() == place.line() && statement.at().column() == place.column()) {
        String head = Printer.print(statement).lines().findFirst().orElse("");
        return Trees.blocks(statement).isEmpty() ? head : head.replaceFirst(" \\{[^\"]*$", "");
      }
      Trees.blocks(statement).forEach(open::addAll);
    }
    return "line " + place.line();
  }

  private static int nesting(Scene scene) {
    return (int) scene.stack().stream().skip(1).filter(name -> isExternal(scene, name)).count();
  }

  private static boolean isCallback(Scene scene, Scene.Message message) {
    return !message.isReturn()
        && !isExternal(scene, message.sender())
        && isExternal(scene, message.receiver());
  }

  private static boolean isExternal(Scene scene, String name) {
    return scene.things().stream().anyMatch(thing -> thing.external() && thing.name().equals(name));
  }

  private Step onVisit(int count) {
    return new Step(scene, place.onVisit(count), action);
  }
}
