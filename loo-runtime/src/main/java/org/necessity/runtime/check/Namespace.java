package org.necessity.runtime.check;

import java.util.HashMap;
import java.util.Map;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Problems;

/** The names of one kind of declaration, each of which may be declared once. */
final class Namespace {
  private final String kind;
  private final Problems problems;
  private final Map<String, Position> declared = new HashMap<>();

  Namespace(String kind, Problems problems) {
    this.kind = kind;
    this.problems = problems;
  }

  void add(Position at, String name) {
    Position first = declared.putIfAbsent(name, at);
    if (first != null) {
      problems.report(
          at,
          "there is already "
              + (kind.startsWith("e") ? "an " : "a ")
              + kind
              + " `"
              + name
              + "`, at "
              + first,
          "rename one of them");
    }
  }
}
