package org.necessity.properties.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.necessity.properties.search.Finding;

/** {@code report.md}: a finding, ready to paste into an issue. */
final class MarkdownReport {
  /** An issue holds 65,536 characters, so a long run keeps only the steps near its marks. */
  private static final int STEPS_AROUND = 25;

  private MarkdownReport() {}

  static String of(Story story, Reproduction reproduction) {
    Finding finding = story.finding();
    Explanation explanation = new Explanation(story, Markdown::code);
    List<String> parts = new ArrayList<>();
    parts.add(
        "# "
            + Markdown.code(story.module().name())
            + " violates its spec "
            + Markdown.code(finding.spec().name()));
    parts.add(explanation.sentence());
    parts.add("## The spec");
    parts.add(Markdown.block("text", Clause.layOut(finding.spec())));
    parts.add(explanation.primer());
    parts.add("## The client");
    parts.add(Markdown.block("text", numbered(story.markedClient(line -> line, note -> note))));
    if (!story.bindings().isEmpty()) {
      parts.add(
          story.bindings().stream()
              .map(Markdown::code)
              .collect(Collectors.joining(", ", "The spec's parameters are ", ".")));
    }
    if (!finding.minimality().isEmpty()) {
      parts.add(Markdown.prose(story.minimality()));
    }
    List<Step> steps = story.steps().stream().filter(step -> isShown(story, step)).toList();
    if (!steps.isEmpty()) {
      parts.add("## Step by step");
      parts.add(table(story, steps));
      parts.add(Markdown.block("mermaid", SequenceDiagram.of(story, steps)));
    }
    parts.add("## Reproduce it");
    parts.add("Beside the attached folder, run:");
    parts.add(Markdown.block("sh", reproduction.command()));
    if (!reproduction.needs().isEmpty()) {
      parts.add("It was found with this class path:");
      parts.add(
          reproduction.needs().stream()
              .map(need -> "- " + Markdown.code(need))
              .collect(Collectors.joining("\n")));
    }
    parts.add(
        "%s is the same attack as a JUnit 5 test, and `report.html` steps through it. %s"
            .formatted(Markdown.code(reproduction.testFile()), reproduction.credit()));
    return parts.stream().map(String::stripTrailing).collect(Collectors.joining("\n\n", "", "\n"));
  }

  private static boolean isShown(Story story, Step step) {
    return step.index() <= STEPS_AROUND
        || story.marks().stream()
            .anyMatch(mark -> Math.abs(mark.step().index() - step.index()) <= STEPS_AROUND);
  }

  private static String numbered(String code) {
    List<String> lines = code.lines().toList();
    String format = "%" + Integer.toString(lines.size()).length() + "s  %s";
    return IntStream.range(0, lines.size())
        .mapToObj(i -> format.formatted(i + 1, lines.get(i)).stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  private static String table(Story story, List<Step> steps) {
    List<String> terms = story.terms();
    List<String> headings = new ArrayList<>(List.of("step", "statement"));
    terms.forEach(term -> headings.add(Markdown.cell(term)));
    story.clauses().forEach(clause -> headings.add(clause.keyword()));
    StringBuilder table = new StringBuilder(row(headings));
    table.append(row(Collections.nCopies(headings.size(), "---")));
    int next = 0;
    for (Step step : steps) {
      if (step.index() > next) {
        table.append(row(List.of("…", Words.count(step.index() - next, "step") + " left out")));
      }
      next = step.index() + 1;
      Step.Action action = step.action();
      List<String> cells = new ArrayList<>();
      cells.add(
          step.index() + story.markAt(step).map(mark -> " **" + mark.label() + "**").orElse(""));
      cells.add(
          "↳ ".repeat(action.nesting())
              + (action.words() + " " + Markdown.cell(action.statement())).strip());
      terms.forEach(term -> cells.add(Markdown.cell(step.scene().values().getOrDefault(term, ""))));
      List<Boolean> truths = story.truths(step);
      for (int clause = 0; clause < truths.size(); clause++) {
        String stress = story.isDecisive(step, clause) ? "**" : "";
        cells.add(stress + truths.get(clause) + stress);
      }
      cells.addAll(Collections.nCopies(headings.size() - cells.size(), ""));
      table.append(row(cells));
    }
    return table.toString();
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
