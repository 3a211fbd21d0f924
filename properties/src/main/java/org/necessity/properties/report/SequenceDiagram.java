package org.necessity.properties.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.necessity.runtime.referee.Scene;

/** A run's calls as a Mermaid sequence diagram. */
final class SequenceDiagram {
  private final Map<String, String> ids = new LinkedHashMap<>();
  private final Map<String, Scene.Thing> things = new HashMap<>();
  private final StringBuilder body = new StringBuilder();

  private SequenceDiagram() {}

  static String of(Story story, List<Step> steps) {
    SequenceDiagram diagram = new SequenceDiagram();
    int next = 0;
    for (Step step : steps) {
      step.scene().things().forEach(thing -> diagram.things.put(thing.name(), thing));
      List<String> stack = step.scene().stack();
      String running = diagram.id(stack.get(stack.size() - 1));
      if (step.index() > next) {
        diagram.note(running, Words.count(step.index() - next, "step") + " left out");
      }
      next = step.index() + 1;
      for (int i = 0; i < step.scene().messages().size(); i++) {
        if (!step.isBareReturn(i)) {
          diagram.message(step.scene().messages().get(i));
        }
      }
      story
          .markAt(step)
          .ifPresent(
              mark -> diagram.note(running, mark.label() + " " + mark.fact().replace('`', '\'')));
    }
    return "sequenceDiagram\n"
        + diagram.side("the client", true)
        + diagram.side("the module", false)
        + diagram.body;
  }

  private void message(Scene.Message message) {
    String text = message.text().isBlank() ? "return" : message.text();
    body.append("  ").append(id(message.sender())).append(message.isReturn() ? "-->>" : "->>");
    body.append(id(message.receiver())).append(": ").append(quote(text)).append('\n');
  }

  private void note(String id, String text) {
    body.append("  Note over ").append(id).append(": ").append(quote(text)).append('\n');
  }

  private String side(String title, boolean external) {
    StringBuilder members = new StringBuilder();
    ids.forEach(
        (name, id) -> {
          Scene.Thing thing = things.get(name);
          if ((thing != null && thing.external()) == external) {
            members.append("    participant " + id + " as " + quote(name) + "\n");
          }
        });
    return members.isEmpty() ? "" : "  box " + title + "\n" + members + "  end\n";
  }

  /** An object's own name may be a word of Mermaid, such as {@code end}. */
  private String id(String name) {
    return ids.computeIfAbsent(name, unseen -> "o" + ids.size());
  }

  /** Writes all but harmless characters as Mermaid's entity codes. */
  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder();
    Palette.printable(text)
        .codePoints()
        .forEach(
            c -> {
              if (Character.isLetterOrDigit(c) || " (),.'-_=".indexOf(c) >= 0) {
                quoted.appendCodePoint(c);
              } else {
                quoted.append('#').append(c).append(';');
              }
            });
    return quoted.toString();
  }
}
