package org.necessity.properties.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.necessity.properties.search.Finding;
import org.necessity.runtime.referee.Moment;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Trees;

/** A finding told for someone new to Necessity. Every kind of report tells this same story. */
final class Story {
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
    finding.spec().claim().assertions().forEach(assertion -> removeOperations(assertion, terms));
    terms.removeAll(finding.violation().bindings().keySet());
    return List.copyOf(terms);
  }

  /** A reader can work out a sum or a comparison from its operands. */
  private static void removeOperations(Expr expr, Set<String> terms) {
    if (expr instanceof Expr.Binary) {
      terms.remove(Printer.print(expr));
    }
    Trees.children(expr).forEach(child -> removeOperations(child, terms));
  }

  /** Each as {@code a = account}. */
  List<String> bindings() {
    return finding.violation().bindings().entrySet().stream()
        .map(binding -> binding.getKey() + " = " + binding.getValue())
        .toList();
  }

  /** Each clause's truth in a state; none before the objects that the spec is about exist. */
  List<Boolean> truths(Step step) {
    Collection<String> bound = finding.violation().bindings().values();
    boolean exist = count(step, bound) == count(marks.get(0).step, bound);
    return exist
        ? clauses.stream().map(clause -> clause.holds().test(step.scene())).toList()
        : List.of();
  }

  /** Whether a clause's truth in a state is part of what makes the run a violation. */
  boolean isDecisive(Step step, int clause) {
    int first = marks.get(0).step.index();
    int last = marks.get(marks.size() - 1).step.index();
    if (clause == 2 && finding.spec().claim().form() == Claim.Form.TO_ONLY_THROUGH) {
      return step.index() >= first;
    }
    return step.index() == (clause == 1 ? last : first);
  }

  private static long count(Step step, Collection<String> names) {
    return step.scene().things().stream().filter(thing -> names.contains(thing.name())).count();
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

  /** The client with a comment at each mark. It is still a client, with its lines in place. */
  String markedClient(UnaryOperator<String> code, UnaryOperator<String> comment) {
    List<String> lines = finding.text().lines().toList();
    Map<Integer, String> comments = new HashMap<>();
    int width = 0;
    for (Mark mark : marks) {
      int line = mark.step.place().line() == 0 ? lines.size() : mark.step.place().line();
      String text = mark.label() + " " + mark.step.place().here() + ", " + mark.fact;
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
