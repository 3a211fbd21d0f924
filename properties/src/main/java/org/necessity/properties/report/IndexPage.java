package org.necessity.properties.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.LooModule;

/** {@code index.html}: a run's verdicts, its coverage over time, and the source with its gaps. */
final class IndexPage {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 130;
  private static final int MOST_POINTS = 600;
  private static final List<SpecResult.Verdict> GRAVEST_FIRST =
      List.of(
          SpecResult.Verdict.VIOLATED, SpecResult.Verdict.VACUOUS, SpecResult.Verdict.UNREFUTED);

  /**
   * One module's part of the page.
   *
   * @param folders the name of each finding's folder, by the name of its spec
   */
  record Entry(
      ModuleResult result, Map<String, String> folders, List<ReportFolder.Sample> history) {
    LooModule module() {
      return result.subject().referee().module();
    }
  }

  private IndexPage() {}

  static String of(List<Entry> entries) {
    String summary =
        TextReport.summary(entries.stream().map(Entry::result).toList(), Palette.PLAIN);
    StringBuilder body = new StringBuilder();
    body.append(
        """
        <header><h1>%s</h1><button id="theme" type="button">Light / dark</button></header>
        <main>
        <p class="lead"><b>Violated</b>: a client breaks the spec. <b>Vacuous</b>: it was never put to the test.
        <b>Unrefuted</b>: it withstood this search, which is no proof.</p>
        <section class="card"><h2>Verdicts</h2><div class="scroll"><table class="verdicts">
        """
            .formatted(Html.text(summary.strip())));
    for (SpecResult.Verdict verdict : GRAVEST_FIRST) {
      for (int i = 0; i < entries.size(); i++) {
        for (SpecResult spec : entries.get(i).result.specs()) {
          if (spec.verdict() == verdict) {
            body.append(verdict(entries.get(i), i, spec));
          }
        }
      }
    }
    body.append("</table></div></section>\n");
    for (int i = 0; i < entries.size(); i++) {
      body.append(module(entries.get(i), i));
    }
    body.append("<p class=\"aside\">Necessity ").append(Version.CURRENT).append("</p></main>");
    return Html.page("Necessity: " + summary.strip(), body.toString(), Html.resource("theme.js"));
  }

  private static String verdict(Entry entry, int index, SpecResult spec) {
    List<String> remarks = new ArrayList<>(List.of(new Diligence(entry.result).of(spec)));
    remarks.addAll(Diligence.doubts(spec));
    String detail = Html.prose(String.join("; ", remarks));
    String folder = entry.folders.get(spec.spec().name());
    if (folder != null && spec.finding() != null) {
      detail =
          "<a href=\"%s/report.html\">A client of %s</a>, %s"
              .formatted(
                  Html.text(folder),
                  Words.count(spec.finding().client().size(), "statement"),
                  detail);
    }
    String verdict = spec.verdict().word();
    return "<tr><td><span class=\"verdict %s\">%s</span></td><td><a href=\"#module-%s\">%s</a></td><th>%s</th><td>%s</td></tr>\n"
        .formatted(
            verdict,
            verdict,
            index,
            Html.text(entry.module().name()),
            Html.text(spec.spec().name()),
            detail);
  }

  private static String module(Entry entry, int index) {
    StringBuilder markup = new StringBuilder();
    markup.append(
        "<section class=\"card\" id=\"module-%s\"><h2>Module %s<span class=\"aside\">seed %s</span></h2><div class=\"text\">\n"
            .formatted(index, Html.text(entry.module().name()), entry.result.seed()));
    for (Diligence.Note note : new Diligence(entry.result).notes()) {
      markup
          .append(note.gap() ? "<p class=\"gap\">" : "<p>")
          .append(Html.text(note.text()))
          .append("</p>\n");
    }
    markup.append(chart(entry.history)).append("</div>\n");
    LineCoverage coverage = LineCoverage.of(List.of(entry.result));
    for (Source source : entry.module().sources()) {
      Map<Integer, Boolean> lines = coverage.in(source.name());
      IntPredicate missed = line -> !lines.getOrDefault(line, true);
      markup.append(lines.containsValue(false) ? "<details open>" : "<details>");
      markup.append("<summary>").append(Html.code(source.name())).append("</summary>");
      markup.append(
          Html.listing(
              source.text(),
              line -> missed.test(line) ? "unreached" : lines.containsKey(line) ? "reached" : "",
              line -> missed.test(line) ? "<span class=\"aside\">never reached</span>" : ""));
      markup.append("</details>\n");
    }
    return markup.append("</section>\n").toString();
  }

  private static String chart(List<ReportFolder.Sample> history) {
    if (history.isEmpty()) {
      return "";
    }
    long millis = Math.max(1, history.get(history.size() - 1).millis());
    long most =
        Math.max(1, history.stream().mapToLong(ReportFolder.Sample::features).max().orElse(0));
    StringBuilder path = new StringBuilder("M0 " + HEIGHT);
    int stride = history.size() / MOST_POINTS + 1;
    for (int i = (history.size() - 1) % stride; i < history.size(); i += stride) {
      path.append("L").append(history.get(i).millis() * WIDTH / millis);
      path.append(' ').append(HEIGHT - (long) history.get(i).features() * HEIGHT / most);
    }
    return """
        <figure><svg class="chart" viewBox="-60 -10 980 165" role="img" aria-label="Coverage over time">
        <path class="area" d="%sV130Z"/><path class="curve" d="%s"/><path class="axis" d="M0 0V130H900"/>
        <text x="-8" y="5" text-anchor="end">%s</text><text x="-8" y="130" text-anchor="end">0</text>
        <text x="0" y="149">0</text><text x="450" y="149" text-anchor="middle">%s</text><text x="900" y="149" text-anchor="end">%s</text>
        </svg><figcaption class="aside">Coverage over time: the branches, comparison distances and abstract states
        reached. If it still climbs at the end, a longer search may find more.</figcaption></figure>
        """
        .formatted(path, path, Words.number(most), Words.time(millis / 2), Words.time(millis));
  }
}
