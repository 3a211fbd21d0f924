package org.necessity.properties.report;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.necessity.bytecode.subject.Subject;
import org.necessity.properties.search.ModuleResult;

/** The lines of code that a search reached, and those that it did not. */
public final class LineCoverage {
  private final SortedMap<String, SortedMap<Integer, Boolean>> files = new TreeMap<>();

  private LineCoverage() {}

  /** A line counts as reached if any code on it ran, in any module that includes its file. */
  public static LineCoverage of(List<ModuleResult> results) {
    LineCoverage coverage = new LineCoverage();
    for (ModuleResult result : results) {
      for (Subject.Line line : result.subject().lines()) {
        coverage
            .files
            .computeIfAbsent(line.file(), file -> new TreeMap<>())
            .merge(line.number(), result.effort().reached().get(line.site()), Boolean::logicalOr);
      }
    }
    return coverage;
  }

  /** How many lines have code. */
  public long lines() {
    return files.values().stream().mapToLong(Map::size).sum();
  }

  public long reached() {
    return lines() - unreached().values().stream().mapToLong(Set::size).sum();
  }

  /** The lines that no client reached, for each file that has any. */
  public SortedMap<String, SortedSet<Integer>> unreached() {
    SortedMap<String, SortedSet<Integer>> unreached = new TreeMap<>();
    files.forEach(
        (file, lines) ->
            lines.forEach(
                (line, reached) -> {
                  if (!reached) {
                    unreached.computeIfAbsent(file, name -> new TreeSet<>()).add(line);
                  }
                }));
    return unreached;
  }

  /** An LCOV tracefile. The search keeps no totals, so a count is 1 or 0. */
  public String lcov() {
    StringBuilder text = new StringBuilder();
    files.forEach(
        (file, lines) -> {
          // The format has no way to write a line break in a name.
          text.append("TN:\nSF:").append(file.replaceAll("\\R", " ")).append('\n');
          lines.forEach((line, reached) -> text.append("DA:" + line + (reached ? ",1\n" : ",0\n")));
          text.append("LF:").append(lines.size()).append('\n');
          text.append("LH:").append(Collections.frequency(lines.values(), true)).append('\n');
          text.append("end_of_record\n");
        });
    return text.toString();
  }

  /** Whether each line with code was reached. */
  Map<Integer, Boolean> in(String file) {
    return files.getOrDefault(file, Collections.emptySortedMap());
  }
}
