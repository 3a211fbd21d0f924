package org.necessity.properties.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.necessity.properties.search.Finding;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;

/** Results for a terminal, a log or a test's failure message. Each ends with a line break. */
public final class TextReport {
  private static final int VERDICT_WIDTH = "unrefuted  ".length();

  private TextReport() {}

  /** A module's violations in full, then its other specs, then how hard it was tried. */
  public static String of(ModuleResult result, Palette palette) {
    return of(result, result.specs(), palette);
  }

  /** The same for one of its specs. */
  public static String of(ModuleResult result, SpecResult spec, Palette palette) {
    return of(result, List.of(spec), palette);
  }

  private static String of(ModuleResult result, List<SpecResult> specs, Palette palette) {
    Referee referee = result.subject().referee();
    Diligence diligence = new Diligence(result);
    StringBuilder text =
        new StringBuilder(heading(referee.module(), ", seed " + result.seed(), palette));
    List<SpecResult> standing = new ArrayList<>();
    for (SpecResult spec : specs) {
      if (spec.finding() == null) {
        standing.add(spec);
      } else {
        text.append('\n')
            .append(violation(new Story(referee, spec.finding()), diligence.of(spec), palette));
      }
    }
    text.append(standing.isEmpty() ? "" : "\n");
    int width = standing.stream().mapToInt(spec -> spec.spec().name().length()).max().orElse(0) + 2;
    for (SpecResult spec : standing) {
      text.append(verdict(spec.verdict(), palette))
          .append(palette.strong(pad(spec.spec().name(), width)))
          .append(Palette.printable(diligence.of(spec)))
          .append('\n');
      for (String doubt : Diligence.doubts(spec)) {
        text.append(" ".repeat(VERDICT_WIDTH + width)).append(palette.warning(doubt)).append('\n');
      }
    }
    // A search that ended early says little of what can't be reached, but a hang is still news.
    List<Diligence.Note> notes = standing.isEmpty() ? diligence.mishaps() : diligence.notes();
    text.append(notes.isEmpty() ? "" : "\n");
    for (Diligence.Note note : notes) {
      text.append("  ")
          .append(note.gap() ? palette.warning(note.text()) : Palette.printable(note.text()))
          .append('\n');
    }
    return text.toString();
  }

  /** What a given client does to each spec. */
  public static String of(Replay replay, Palette palette) {
    StringBuilder text = new StringBuilder(heading(replay.referee().module(), "", palette));
    for (Finding finding : replay.findings()) {
      text.append('\n').append(violation(replay.referee(), finding, palette));
    }
    List<Spec> standing =
        replay.specs().stream().filter(spec -> replay.finding(spec).isEmpty()).toList();
    text.append(standing.isEmpty() ? "" : "\n");
    for (Spec spec : standing) {
      text.append(verdict(SpecResult.Verdict.UNREFUTED, palette))
          .append(palette.strong(spec.name()))
          .append('\n');
    }
    if (!standing.isEmpty() && !replay.stuck().isEmpty()) {
      text.append("\n  ").append(palette.warning(replay.stuck())).append('\n');
    }
    return text.toString();
  }

  /**
   * One violation: the spec, the marked client, the bindings and the spec's values at the marks.
   */
  public static String violation(Referee referee, Finding finding, Palette palette) {
    return violation(new Story(referee, finding), "", palette);
  }

  private static String violation(Story story, String remark, Palette palette) {
    Finding finding = story.finding();
    Position at = finding.spec().at();
    StringBuilder text = new StringBuilder(verdict(SpecResult.Verdict.VIOLATED, palette));
    text.append(palette.strong(finding.spec().name())).append("  ");
    text.append(
        palette.faint(
            at.source().name() + ":" + at.line() + (remark.isEmpty() ? "" : ", " + remark)));
    text.append("\n\n");
    text.append(Palette.printable(Clause.layOut(finding.spec())).indent(4));
    text.append("\n  This client of ").append(Words.count(finding.client().size(), "statement"));
    text.append(" breaks it");
    if (!story.bindings().isEmpty()) {
      text.append(", with ").append(palette.strong(String.join(", ", story.bindings())));
    }
    text.append(":\n\n");
    story
        .markedClient(Palette::printable, palette::bad)
        .lines()
        .forEach(line -> text.append(line.isEmpty() ? "" : "    ").append(line).append('\n'));
    text.append(values(story, palette));
    if (!finding.minimality().isEmpty()) {
      text.append("\n  ").append(Palette.printable(story.minimality())).append('\n');
    }
    return text.toString();
  }

  /** The spec's terms, with a column of values for each mark. */
  private static String values(Story story, Palette palette) {
    List<String> terms = story.terms();
    if (terms.isEmpty()) {
      return "";
    }
    List<String> rows = new ArrayList<>(List.of(""));
    rows.addAll(terms);
    for (Story.Mark mark : story.marks()) {
      int width = rows.stream().mapToInt(String::length).max().orElse(0) + 2;
      for (int row = 0; row < rows.size(); row++) {
        Map<String, String> values = mark.step().scene().values();
        String cell = row == 0 ? "at " + mark.label() : values.getOrDefault(terms.get(row - 1), "");
        rows.set(row, pad(rows.get(row), width) + cell);
      }
    }
    String body = Palette.printable(String.join("\n", rows.subList(1, rows.size())));
    return "\n    " + palette.faint(rows.get(0)) + "\n" + body.indent(4);
  }

  /** One line that counts the verdicts. */
  public static String summary(List<ModuleResult> results, Palette palette) {
    List<SpecResult.Verdict> verdicts =
        results.stream()
            .flatMap(result -> result.specs().stream())
            .map(SpecResult::verdict)
            .toList();
    List<String> counts = new ArrayList<>();
    for (SpecResult.Verdict verdict : SpecResult.Verdict.values()) {
      int count = Collections.frequency(verdicts, verdict);
      if (count > 0) {
        counts.add(paint(verdict, count + " " + verdict.word(), palette));
      }
    }
    return Words.count(verdicts.size(), "spec")
        + (results.size() > 1 ? " in " + Words.count(results.size(), "module") : "")
        + (counts.isEmpty() ? "" : ": " + String.join(", ", counts))
        + ".\n";
  }

  private static String heading(LooModule module, String remark, Palette palette) {
    return palette.strong("module " + module.name())
        + "  "
        + palette.faint(module.at().source().name() + remark)
        + "\n";
  }

  private static String verdict(SpecResult.Verdict verdict, Palette palette) {
    return paint(verdict, verdict.word(), palette)
        + " ".repeat(VERDICT_WIDTH - verdict.word().length());
  }

  private static String paint(SpecResult.Verdict verdict, String text, Palette palette) {
    return switch (verdict) {
      case VIOLATED -> palette.bad(text);
      case UNREFUTED -> palette.good(text);
      case VACUOUS -> palette.warning(text);
    };
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(width - text.length());
  }
}
