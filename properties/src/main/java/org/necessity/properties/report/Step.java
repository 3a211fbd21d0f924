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
 * @param relation how the state stands to that line: before, during or after it
 * @param line the line in the client's text, or 0 if the client has no statement
 * @param action what led to the state
 * @param actionDepth how many frames are on the stack where that statement runs
 * @param visit which time the run stands there, from 1, or 0 if it does so only once
 */
record Step(Scene scene, String relation, int line, String action, int actionDepth, int visit) {
  static List<Step> of(List<Scene> scenes, Client client) {
    List<Step> steps = new ArrayList<>();
    Map<String, Integer> visits = new HashMap<>();
    for (Scene scene : scenes) {
      Step step = tell(scene, steps.isEmpty() ? 1 : steps.get(steps.size() - 1).depth(), client);
      steps.add(step.onVisit(visits.merge(step.relation + step.line, 1, Integer::sum)));
    }
    steps.replaceAll(
        step -> visits.getOrDefault(step.relation + step.line, 0) == 1 ? step.onVisit(0) : step);
    return steps;
  }

  /** A state of which only the place is known. */
  static Step of(Moment moment, Client client) {
    Scene bare = new Scene(moment, List.of(), List.of(), List.of(), Map.of(), false, false, false);
    return tell(bare, 1, client);
  }

  private static Step tell(Scene scene, int depthBefore, Client client) {
    Position after = scene.moment().after();
    Position before = scene.moment().before();
    if (after == null) {
      return new Step(scene, "before", before == null ? 0 : before.line(), "start", 1, 0);
    }
    String statement = statementAt(after, client);
    List<Scene.Message> messages = scene.messages();
    boolean resumed = !messages.isEmpty() && messages.get(0).isReturn();
    boolean entered =
        scene.stack().size() > depthBefore
            || (resumed && !messages.get(messages.size() - 1).isReturn());
    String action =
        resumed || scene.stack().size() < depthBefore ? "back in " + statement : statement;
    int depth = Math.max(1, Math.min(depthBefore, scene.stack().size()));
    if (!entered) {
      return new Step(scene, "after", after.line(), action, depth, 0);
    }
    return before == null
        ? new Step(scene, "during", after.line(), action, depth, 0)
        : new Step(scene, "before", before.line(), action, depth, 0);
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

  /** Whether a message of this step is the module calling the client. */
  boolean isCallback(Scene.Message message) {
    return !message.isReturn() && !isExternal(message.sender()) && isExternal(message.receiver());
  }

  private boolean isExternal(String name) {
    return scene.things().stream().anyMatch(thing -> thing.external() && thing.name().equals(name));
  }

  int index() {
    return scene.moment().index();
  }

  /** The number of the client's frames, which is 1 in {@code main}. */
  int depth() {
    return scene.stack().size();
  }

  /** Such as "after line 7 (the 2nd time)". */
  String place() {
    return line == 0 ? "at the start" : relation + " line " + line + time();
  }

  /** The same, for a comment on the line itself. */
  String here() {
    return line == 0 ? "at the start" : relation + " this" + time();
  }

  private String time() {
    return visit == 0 ? "" : " (the " + Words.ordinal(visit) + " time)";
  }

  private Step onVisit(int count) {
    return new Step(scene, relation, line, action, actionDepth, count);
  }
}
