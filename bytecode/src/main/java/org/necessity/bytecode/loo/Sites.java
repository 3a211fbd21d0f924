package org.necessity.bytecode.loo;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.source.Position;

/** Numbers a module's probes, and notes what the search should know of its code. */
final class Sites {
  private final Set<Subject.Line> lines = new LinkedHashSet<>();
  private final Set<Long> constants = new LinkedHashSet<>();
  private final Map<List<String>, Integer> fields = new HashMap<>();
  private int branches;
  private int comparisons;

  /** Whether the code or a spec can tell which external object does or holds something. */
  boolean seesIdentity;

  int branch() {
    return branches++;
  }

  int comparison() {
    return comparisons++;
  }

  int field(String className, String field) {
    List<String> key = List.of(className, field);
    fields.putIfAbsent(key, fields.size());
    return Objects.requireNonNull(fields.get(key));
  }

  void line(Position at, int branch) {
    if (at.line() > 0) {
      lines.add(new Subject.Line(at.source().name(), at.line(), branch));
    }
  }

  void constant(long value) {
    constants.add(value);
  }

  List<Subject.Line> lines() {
    return List.copyOf(lines);
  }

  List<Long> constants() {
    return List.copyOf(constants);
  }
}
