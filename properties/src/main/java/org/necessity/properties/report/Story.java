package org.necessity.properties.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.necessity.properties.search.Finding;
import org.necessity.runtime.referee.Moment;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;

/** A finding told for someone new to Necessity. Every kind of report tells this same story. */
final class Story {
  private static final List<Gloss> GLOSSARY =
      List.of(
          new Gloss("external", "(x)", "x is an object of the client"),
          new Gloss("internal", "(x)", "x is an object of the module"),
          new Gloss(
              "access", "(x, y)", "x holds y in a field, or in a variable that it will still use"),
          new Gloss(
              "inside",
              "(x)",
              "no object of the client holds x in a field, or in a variable that it will still use"),
          new Gloss("calls", "(x, y.m())", "the next thing that x does is that call"));

  private record Gloss(String word, String params, String meaning) {}

  private final LooModule module;
  private final Finding finding;
  private final List<Clause> clauses;
  private final List<Step> steps;
  private final List<Mark> marks;

  /** A state that the violation turns on, and what is so there. */
  record Mark(int number, Step step, String fact) {
    String label() {
      return "(" + number + ")";
    }
  }

  Story(Referee referee, Finding finding) {
    this.module = referee.module();
    this.finding = finding;
    this.clauses = Clause.of(finding.spec().claim());
    Client client = finding.client();
    this.steps = Step.of(referee.narrate(finding.client(), finding.spec()), client);
    Step from = find(steps, finding.violation().from(), client);
    Step to = find(steps, finding.violation().to(), client);
    this.marks = marks(finding.spec().claim().form(), clauses, from, to);
  }

  /** A Java subject may not repeat itself, and then there is no narration to look in. */
  private static Step find(List<Step> steps, Moment moment, Client client) {
    return moment.index() < steps.size() ? steps.get(moment.index()) : Step.of(moment, client);
  }

  private static List<Mark> marks(Claim.Form form, List<Clause> clauses, Step from, Step to) {
    if (form == Claim.Form.ALWAYS) {
      return List.of(new Mark(1, to, "the invariant is false"));
    }
    String effect = "`" + clauses.get(1).keyword() + "`";
    String lack = "`" + clauses.get(2).keyword() + "`";
    if (from.index() == to.index()) {
      return List.of(new Mark(1, to, "`from` and " + effect + " hold, and " + lack + " does not"));
    }
    String since = form == Claim.Form.TO_ONLY_THROUGH ? ", and " + lack + " has not since (1)" : "";
    return List.of(
        new Mark(1, from, "`from` holds, and " + lack + " does not"),
        new Mark(2, to, effect + " holds" + since));
  }

  LooModule module() {
    return module;
  }

  Finding finding() {
    return finding;
  }

  List<Clause> clauses() {
    return clauses;
  }

  List<Step> steps() {
    return steps;
  }

  /** One or two, in the order of the run. */
  List<Mark> marks() {
    return marks;
  }

  Optional<Mark> markAt(Step step) {
    return marks.stream().filter(mark -> mark.step.index() == step.index()).findFirst();
  }

  /** The terms and atoms of the spec that have values to show, apart from whole clauses. */
  List<String> terms() {
    Set<String> terms = new LinkedHashSet<>();
    steps.forEach(step -> terms.addAll(step.scene().values().keySet()));
    clauses.forEach(clause -> terms.remove(clause.text()));
    terms.removeAll(finding.violation().bindings().keySet());
    return List.copyOf(terms);
  }

  /** Each as {@code a = account}. */
  List<String> bindings() {
    return finding.violation().bindings().entrySet().stream()
        .map(binding -> binding.getKey() + " = " + binding.getValue())
        .toList();
  }

  /** What went wrong, with each piece of Loo passed through {@code code}. */
  String sentence(UnaryOperator<String> code) {
    Claim claim = finding.spec().claim();
    String client = "A client of " + Words.count(finding.client().size(), "statement");
    Step start = marks.get(0).step;
    Step end = marks.get(marks.size() - 1).step;
    if (claim.form() == Claim.Form.ALWAYS) {
      return "%s makes %s false %s, although it should always hold."
          .formatted(client, code.apply(clauses.get(0).text()), end.place());
    }
    String reaches = client + " reaches " + code.apply(clauses.get(1).text()) + " " + end.place();
    String there = marks.size() == 1 ? "in that same state" : start.place();
    String origin =
        is(true, claim.from())
            ? ""
            : ", starting from " + code.apply(clauses.get(0).text()) + " " + there;
    if (is(false, claim.necessary())) {
      return reaches + origin + ", which should never be possible.";
    }
    String when =
        claim.form() == Claim.Form.TO_ONLY_THROUGH
            ? "all the way"
            : origin.isEmpty() ? there : "at that start";
    return "%s%s, although the necessary condition %s was false %s."
        .formatted(reaches, origin, code.apply(clauses.get(2).text()), when);
  }

  /** What a spec of this form promises, and what its special words mean. */
  String primer(UnaryOperator<String> code) {
    List<String> keywords = clauses.stream().map(clause -> code.apply(clause.keyword())).toList();
    String promise =
        switch (finding.spec().claim().form()) {
          case ALWAYS -> "the assertion after %s holds whenever the client has control";
          case NEXT_ONLY_IF ->
              "one step can lead from a %s state to a %s state only if %s held before the step";
          case TO_ONLY_IF ->
              "a run can lead from a %s state to a %s state only if %s held at its start";
          case TO_ONLY_THROUGH ->
              "a run can lead from a %s state to a %s state only if %s holds on the way";
        };
    StringBuilder text =
        new StringBuilder("The spec promises that, whatever untrusted code calls the module, ");
    text.append(promise.formatted(keywords.toArray())).append('.');
    String spec = Clause.layOut(finding.spec());
    for (Gloss gloss : GLOSSARY) {
      if (Pattern.compile("(?<![.\\w])" + gloss.word + "\\(").matcher(spec).find()) {
        text.append(' ')
            .append(code.apply(gloss.word + gloss.params))
            .append(" means that ")
            .append(gloss.meaning)
            .append('.');
      }
    }
    return text.toString();
  }

  /** What is known about smaller clients, as a sentence; empty if nothing is. */
  String minimality() {
    String claim = finding.minimality();
    return claim.isEmpty()
        ? ""
        : Character.toUpperCase(claim.charAt(0))
            + claim.substring(1)
            + (claim.endsWith(".") ? "" : ".");
  }

  private static boolean is(boolean truth, Expr assertion) {
    return assertion instanceof Expr.BoolLit literal && literal.value() == truth;
  }

  /** The client with a comment at each mark. It is still a client, with its lines in place. */
  String markedClient(UnaryOperator<String> code, UnaryOperator<String> comment) {
    List<String> lines = finding.text().lines().toList();
    Map<Integer, String> comments = new HashMap<>();
    int width = 0;
    for (Mark mark : marks) {
      int line = mark.step.line() == 0 ? lines.size() : mark.step.line();
      String text = mark.label() + " " + mark.step.here() + ", " + mark.fact;
      comments.merge(line, text, (first, second) -> first + "; " + second);
      width = Math.max(width, lines.get(line - 1).length());
    }
    List<String> marked = new ArrayList<>();
    for (String line : lines) {
      String note = comments.get(marked.size() + 1);
      marked.add(
          code.apply(line)
              + (note == null
                  ? ""
                  : " ".repeat(width + 2 - line.length()) + comment.apply("// " + note)));
    }
    return String.join("\n", marked);
  }
}
