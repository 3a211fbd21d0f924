package org.necessity.runtime.referee;

import java.util.List;
import java.util.Map;

/**
 * One visible state as a report shows it, under the bindings of a violation.
 *
 * @param stack the names of the frames' receivers, from {@code main} inwards
 * @param messages the calls and returns, across the module's border or between client objects, of
 *     the step that led here
 * @param values the spec's terms and atoms, as printed, with their values here
 */
public record Scene(
    Moment moment,
    List<String> stack,
    List<Message> messages,
    List<Thing> things,
    Map<String, String> values,
    boolean from,
    boolean to,
    boolean necessary) {

  /** An object. Its name is unique, and the same in every scene of the run. */
  public record Thing(String name, String className, boolean external, List<Slot> slots) {}

  /**
   * A field, a map entry, or a variable that gives a frame's receiver access.
   *
   * @param reference whether {@code value} is the name of a thing
   */
  public record Slot(String label, String value, boolean reference) {}

  /** A call from one thing to another, or its return. */
  public record Message(String sender, String receiver, String text, boolean isReturn) {}
}
