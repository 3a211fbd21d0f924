package org.necessity.runtime.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes lemmas and proofs as text that parses back to the same trees. */
public final class ProofPrinter {
  private static final int WIDTH = 80;

  private ProofPrinter() {}

  /** The lemmas, then the proofs of specs, with a blank line between any two. */
  public static String print(Proofs proofs) {
    return Stream.concat(
            proofs.lemmas().stream().map(ProofPrinter::lemma),
            proofs.ofSpecs().stream().map(proof -> "proof " + proof.name() + " " + by(proof)))
        .collect(Collectors.joining("\n\n"));
  }

  /** A judgment on one line. */
  public static String print(Judgment judgment) {
    return String.join(" ", clauses(judgment, Printer::print));
  }

  private static String lemma(Lemma lemma) {
    String params =
        lemma.params().stream()
            .map(
                param ->
                    (lemma.later().contains(param.name()) ? "later " : "")
                        + (param.name() + ": " + param.type() + (param.orNull() ? "?" : "")))
            .collect(Collectors.joining(", ", "(", ")"));
    String judgment = print(lemma.judgment());
    if (judgment.length() > WIDTH) {
      judgment = String.join("\n  ", clauses(lemma.judgment(), ProofPrinter::wrapped));
    }
    boolean bare = lemma.params().isEmpty() && !judgment.startsWith("(");
    return "lemma "
        + lemma.name()
        + (bare ? "" : params)
        + "\n  "
        + judgment
        + "\n  "
        + by(lemma.proof());
  }

  private static List<String> clauses(Judgment judgment, Function<Expr, String> text) {
    if (judgment instanceof Judgment.Encapsulated j) {
      return List.of(text.apply(j.context()), "=> Enc(" + text.apply(j.assertion()) + ")");
    } else if (judgment instanceof Judgment.Stable j) {
      return List.of(text.apply(j.context()), "=> Enc_e(" + text.apply(j.expression()) + ")");
    } else if (judgment instanceof Judgment.Triple j) {
      return List.of(
          "{" + text.apply(j.pre()) + "}",
          (j.result() == null ? "" : j.result() + " := ") + text.apply(j.call()),
          "{" + text.apply(j.post()) + "}");
    }
    Claim claim = (Claim) judgment;
    if (claim.form() == Claim.Form.ALWAYS) {
      return List.of("always " + text.apply(claim.invariant()));
    }
    return List.of(
        "from " + text.apply(claim.from()),
        (claim.form() == Claim.Form.NEXT_ONLY_IF ? "next " : "to ") + text.apply(claim.to()),
        (claim.form() == Claim.Form.TO_ONLY_THROUGH ? "onlyThrough " : "onlyIf ")
            + text.apply(claim.necessary()));
  }

  private static String wrapped(Expr expr) {
    return wrapped(expr, "\n      ");
  }

  /** A long conjunction with a conjunct on each line, also under {@code !} or a quantifier. */
  private static String wrapped(Expr expr, String newLine) {
    String text = Printer.print(expr);
    if (text.length() <= WIDTH) {
      return text;
    } else if (expr instanceof Expr.Not not) {
      return "!(" + wrapped(not.operand(), newLine) + ")";
    } else if (expr instanceof Expr.Quantified quantified) {
      String deeper = newLine + "    ";
      return text.substring(0, text.indexOf('[') + 1)
          + deeper
          + wrapped(quantified.body(), deeper)
          + "]";
    } else if (expr instanceof Expr.Binary both && both.operator() == Operator.AND) {
      Deque<String> lines = new ArrayDeque<>();
      Expr rest = both;
      while (rest instanceof Expr.Binary more && more.operator() == Operator.AND) {
        lines.push(conjunct(more.right(), newLine));
        rest = more.left();
      }
      lines.push(conjunct(rest, newLine));
      return String.join(newLine + "&& ", lines);
    }
    return text;
  }

  private static String conjunct(Expr expr, String newLine) {
    boolean loose =
        Trees.children(expr).stream().anyMatch(Expr.Conditional.class::isInstance)
            || expr instanceof Expr.Conditional
            || (expr instanceof Expr.Binary binary && binary.operator().isConnective());
    return loose ? "(" + wrapped(expr, newLine) + ")" : wrapped(expr, newLine);
  }

  private static String by(Proof proof) {
    String using = proof.using().isEmpty() ? "" : " using " + citations(proof.using());
    return "by " + citations(List.of(proof.by())) + using;
  }

  private static String citations(List<Proof.Citation> citations) {
    return citations.stream().map(ProofPrinter::citation).collect(Collectors.joining(", "));
  }

  private static String citation(Proof.Citation cited) {
    String values =
        cited.values().entrySet().stream()
            .map(value -> value.getKey() + " := " + Printer.print(value.getValue()))
            .collect(Collectors.joining(", ", "[", "]"));
    return cited.name()
        + (cited.values().isEmpty() ? "" : values)
        + (cited.premises().isEmpty() ? "" : "(" + citations(cited.premises()) + ")");
  }
}
