package org.necessity.properties.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.necessity.runtime.referee.Scene;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Spec;

/** {@code report.html}: one file that steps through a finding beside a drawing of the heap. */
final class HtmlReport {
  private static final String BODY =
      """
      <header>
      <h1><span class="verdict violated">violated</span> %s <small>of module %s</small></h1>
      <button id="theme" type="button">Light / dark</button>
      </header>
      <main>
      <p class="lead">%s</p>
      <section class="card">
      <h2><code>%s</code><span class="aside">%s</span></h2>
      <table id="clauses">%s</table>
      <p class="primer aside">%s</p>
      </section>
      <nav id="stepper" aria-label="Steps" hidden>
      <button id="previous" type="button">&larr; Back</button>
      <button id="next" type="button">Next &rarr;</button>
      <input id="slider" type="range" min="0" aria-label="Step">
      <output id="position" aria-live="polite"></output>
      <span class="aside">Keys: <kbd>&larr;</kbd> <kbd>&rarr;</kbd> <kbd>Home</kbd> <kbd>End</kbd>, and a mark&#39;s number</span>
      </nav>
      <div class="columns">
      <div>
      <section class="card" id="client"><h2>The client<span class="aside">untrusted code</span></h2>%s</section>
      </div>
      <div id="state" hidden>
      <section class="card"><h2>Who holds what<span class="aside"><span class="swatch"></span> changed in this step <span class="swatch dropped"></span> let go</span></h2>
      <div id="heap"></div><div id="calls"></div></section>
      </div>
      </div>
      <section class="card" id="run" hidden><h2>The run<span class="aside">calls into the client are indented</span></h2><div class="scroll"><table id="trace"></table></div></section>
      <section class="card"><h2>Reproduce it</h2><div class="text">%s</div></section>
      %s
      </main>
      <script id="story" type="application/json">%s</script>""";

  private HtmlReport() {}

  static String of(Story story, Reproduction reproduction, List<Source> sources) {
    Spec spec = story.finding().spec();
    String bindings =
        story.bindings().isEmpty()
            ? ""
            : story.bindings().stream()
                .map(Html::code)
                .collect(Collectors.joining(", ", "with ", ""));
    Explanation explanation = new Explanation(story, Html::code);
    String body =
        BODY.formatted(
            Html.text(spec.name()),
            Html.text(story.module().name()),
            explanation.sentence(),
            Html.highlight(Clause.heading(spec)),
            bindings,
            story.clauses().stream().map(HtmlReport::clause).collect(Collectors.joining()),
            explanation.primer(),
            Html.listing(story.finding().text(), line -> "", line -> marks(story, line)),
            reproduce(story, reproduction),
            sources.stream().map(HtmlReport::source).collect(Collectors.joining()),
            data(story).textForScript());
    String script =
        Stream.of("theme.js", "layout.js", "heap.js", "stepper.js")
            .map(Html::resource)
            .collect(Collectors.joining());
    return Html.page(story.module().name() + " violates " + spec.name(), body, script);
  }

  private static String clause(Clause clause) {
    return "<tr><th><code class=\"keyword\">%s</code></th><td><code>%s</code></td><td class=\"aside\">%s</td><td></td></tr>\n"
        .formatted(clause.keyword(), Html.highlight(clause.text()), clause.meaning());
  }

  private static String marks(Story story, int line) {
    return story.marks().stream()
        .filter(mark -> mark.step().place().line() == line)
        .map(
            mark ->
                "<span class=\"note\"><b class=\"mark\">%s</b> %s</span>"
                    .formatted(
                        mark.number(), Html.prose(mark.step().place().here() + ", " + mark.fact())))
        .collect(Collectors.joining());
  }

  private static String reproduce(Story story, Reproduction reproduction) {
    StringBuilder markup =
        new StringBuilder("<pre>" + Html.text(reproduction.command()) + "</pre>");
    if (!reproduction.needs().isEmpty()) {
      markup.append("<p>It was found with this class path:</p><ul>");
      reproduction.needs().forEach(need -> markup.append("<li>" + Html.text(need) + "</li>"));
      markup.append("</ul>");
    }
    return markup
        + "<p>%s is the same attack as a JUnit 5 test. %s %s</p>"
            .formatted(
                Html.code(reproduction.testFile()),
                reproduction.credit(),
                Html.prose(story.minimality()));
  }

  private static String source(Source source) {
    return "<details class=\"card\" open><summary>%s</summary>%s</details>\n"
        .formatted(Html.code(source.name()), Html.listing(source.text(), line -> "", line -> ""));
  }

  private static Json data(Story story) {
    List<String> terms = story.terms();
    // Most objects are the same from one step to the next, so steps refer to them by number.
    Map<Scene.Thing, Integer> things = new LinkedHashMap<>();
    return new Json()
        .with("keywords", story.clauses().stream().map(Clause::keyword).toList())
        .with("terms", terms)
        .with(
            "bindings",
            story.finding().violation().bindings().entrySet().stream()
                .map(b -> List.of(b.getKey(), b.getValue()))
                .toList())
        .with("marks", story.marks().stream().map(mark -> mark.step().index()).toList())
        .with(
            "steps", story.steps().stream().map(step -> step(story, terms, things, step)).toList())
        .with("things", things.keySet().stream().map(HtmlReport::thing).toList());
  }

  private static Json step(
      Story story, List<String> terms, Map<Scene.Thing, Integer> things, Step step) {
    Scene scene = step.scene();
    return new Json()
        .with("place", step.place().byNumber())
        .with("line", step.place().line())
        .with("relation", step.place().relation())
        .with("words", step.action().words())
        .with("statement", step.action().statement())
        .with("nesting", step.action().nesting())
        .with("stack", scene.stack())
        .with("truth", story.truths(step))
        .with(
            "decisive",
            IntStream.range(0, story.clauses().size())
                .mapToObj(clause -> story.isDecisive(step, clause))
                .toList())
        .with("values", terms.stream().map(term -> scene.values().getOrDefault(term, "")).toList())
        .with(
            "messages",
            IntStream.range(0, scene.messages().size())
                .mapToObj(index -> message(step, index))
                .toList())
        .with(
            "things",
            scene.things().stream()
                .map(thing -> things.computeIfAbsent(thing, unseen -> things.size()))
                .toList());
  }

  private static Json message(Step step, int index) {
    Scene.Message message = step.scene().messages().get(index);
    return new Json()
        .with("sender", message.sender())
        .with("receiver", message.receiver())
        .with("text", message.text())
        .with("isReturn", message.isReturn())
        .with("isBare", step.isBareReturn(index))
        .with("isCallback", step.isCallback(message));
  }

  private static Json thing(Scene.Thing thing) {
    return new Json()
        .with("name", thing.name())
        .with("className", thing.className())
        .with("external", thing.external())
        .with("slots", thing.slots().stream().map(HtmlReport::slot).toList());
  }

  private static Json slot(Scene.Slot slot) {
    return new Json()
        .with("label", slot.label())
        .with("value", slot.value())
        .with("reference", slot.reference());
  }
}
