package org.necessity.properties.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Spec;

/**
 * A finding in plain sentences, for someone new to Necessity.
 *
 * @param code how the report at hand quotes a piece of Loo
 */
record Explanation(Story story, UnaryOperator<String> code) {
  private static final int MOST_VALUES = 3;
  private static final int LONGEST_QUOTE = 60;
  private static final String HOLDS = "in a field, or in a variable that it will still use";
  private static final List<Gloss> GLOSSARY =
      List.of(
          new Gloss("external", "(x)", "x is an object of the client"),
          new Gloss("internal", "(x)", "x is an object of the module"),
          new Gloss("access", "(x, y)", "x holds y " + HOLDS),
          new Gloss("inside", "(x)", "no object of the client holds x " + HOLDS),
          new Gloss("calls", "(x, y.m())", "the next thing that x does is that call"));

  private record Gloss(String word, String params, String meaning) {}

  /** What went wrong. */
  String sentence() {
    Claim claim = story.finding().spec().claim();
    List<Clause> clauses = story.clauses();
    Step start = story.marks().get(0).step();
    Step end = story.marks().get(story.marks().size() - 1).step();
    Clause effect = clauses.get(clauses.size() == 1 ? 0 : 1);
    String deed =
        "A client of %s makes %s %s %s%s"
            .formatted(
                Words.count(story.finding().client().size(), "statement"),
                quote(effect),
                claim.form() != Claim.Form.ALWAYS,
                end.place().byNumber(),
                values(effect, start.index() == end.index() ? stepBefore(end) : start, end));
    if (claim.form() == Claim.Form.ALWAYS) {
      return deed + ", although it should always hold.";
    }
    String there = story.marks().size() == 1 ? "in that same state" : start.place().byNumber();
    String from = quote(clauses.get(0));
    if (is(false, claim.necessary())) {
      String when = claim.form() == Claim.Form.NEXT_ONLY_IF ? " one step after " : " once ";
      String origin = is(true, claim.from()) ? "" : when + from + " holds, as it did " + there;
      return deed + ", which should never be possible" + origin + ".";
    }
    return "%s, although %s %s was false%s."
        .formatted(
            deed,
            there + (is(true, claim.from()) ? "" : ", where " + from + " held,"),
            (isLong(clauses.get(2)) ? "" : "the necessary condition ") + quote(clauses.get(2)),
            claim.form() == Claim.Form.TO_ONLY_THROUGH ? ", and it stayed false" : "");
  }

  /** What a spec of this form promises, and what its special words mean. */
  String primer() {
    Spec spec = story.finding().spec();
    String promise =
        switch (spec.claim().form()) {
          case ALWAYS -> "the assertion after %s holds whenever the client has control";
          case NEXT_ONLY_IF ->
              "one step can lead from a %s state to a %s state only if %s held before the step";
          case TO_ONLY_IF ->
              "a run can lead from a %s state to a %s state only if %s held at its start";
          case TO_ONLY_THROUGH ->
              "a run can lead from a %s state to a %s state only if %s holds on the way";
        };
    Object[] keywords =
        story.clauses().stream().map(clause -> code.apply(clause.keyword())).toArray();
    StringBuilder text =
        new StringBuilder("The spec promises that, whatever untrusted code calls the module, ");
    text.append(promise.formatted(keywords)).append('.');
    for (Gloss gloss : GLOSSARY) {
      if (Pattern.compile("(?<![.\\w])" + gloss.word + "\\(").matcher(Clause.layOut(spec)).find()) {
        text.append(' ').append(code.apply(gloss.word + gloss.params));
        text.append(" means that ").append(gloss.meaning).append('.');
      }
    }
    return text.toString();
  }

  /** The spec stands beside the sentence, so a long clause goes by its keyword. */
  private String quote(Clause clause) {
    return isLong(clause)
        ? "the spec's " + code.apply(clause.keyword()) + " condition"
        : code.apply(clause.text());
  }

  private static boolean isLong(Clause clause) {
    return clause.text().length() > LONGEST_QUOTE;
  }

  private Step stepBefore(Step step) {
    return step.index() == 0 || step.index() > story.steps().size()
        ? step
        : story.steps().get(step.index() - 1);
  }

  /** Such as " (a.balance goes from 0 to -100)", for the first few terms of the effect. */
  private String values(Clause effect, Step start, Step end) {
    List<String> values = new ArrayList<>();
    for (String term : story.terms()) {
      String last = end.scene().values().get(term);
      if (last != null && effect.text().contains(term) && values.size() < MOST_VALUES) {
        String first = start.scene().values().getOrDefault(term, last);
        String verb = first.equals(last) ? " is " : " goes from " + code.apply(first) + " to ";
        values.add(code.apply(term) + verb + code.apply(last));
      }
    }
    return values.isEmpty() ? "" : " (" + String.join(", ", values) + ")";
  }

  private static boolean is(boolean truth, Expr assertion) {
    return assertion instanceof Expr.BoolLit literal && literal.value() == truth;
  }
}
