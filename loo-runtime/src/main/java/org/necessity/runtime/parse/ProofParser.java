package org.necessity.runtime.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.necessity.runtime.source.Limits;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Lemma;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Proof;

/** Parses lemmas and the proofs of specs. */
final class ProofParser {
  private final Tokens tokens;
  private final ExprParser expressions;

  ProofParser(Tokens tokens) {
    this.tokens = tokens;
    this.expressions = new ExprParser(tokens, true);
  }

  Lemma lemma() {
    Position at = tokens.expect("lemma").at();
    String name = tokens.name("a lemma's name").text();
    List<Param> params = new ArrayList<>();
    Set<String> later = new HashSet<>();
    if (tokens.accept("(") && !tokens.accept(")")) {
      do {
        boolean marked = tokens.peek(1).isName() && tokens.accept("later");
        Param param = new TypeParser(tokens).variable("a parameter's name", true);
        params.add(param);
        if (marked) {
          later.add(param.name());
        }
      } while (params.size() < Limits.PARAMETERS && tokens.accept(","));
      tokens.expect(")");
    }
    Judgment judgment = judgment();
    if (!tokens.at("by")) {
      throw tokens.fail(
          tokens.peek(-1),
          "lemma `" + name + "` has no proof",
          "add `by Rule(premises)`: there is no way to assume a lemma");
    }
    return new Lemma(at, name, List.copyOf(params), Set.copyOf(later), judgment, proof(at, name));
  }

  Proof proofOfSpec() {
    Position at = tokens.expect("proof").at();
    return proof(at, tokens.name("the name of a spec").text());
  }

  Proof proof(Position at, String name) {
    tokens.expect("by");
    Proof.Citation by = citation();
    return new Proof(at, name, by, tokens.accept("using") ? citations() : List.of());
  }

  private Judgment judgment() {
    if (tokens.at("from") || tokens.at("always")) {
      return new SpecParser(tokens, expressions).claim();
    } else if (tokens.at("{")) {
      return triple();
    }
    Expr context = expressions.expression();
    tokens.expect("=>");
    boolean ofValue = tokens.accept("Enc_e");
    if (!ofValue) {
      tokens.expect("Enc");
    }
    Expr subject = between("(", ")");
    return ofValue
        ? new Judgment.Stable(context, subject)
        : new Judgment.Encapsulated(context, subject);
  }

  private Judgment triple() {
    Expr pre = between("{", "}");
    String result = null;
    if (tokens.peek(1).is(":=")) {
      result = tokens.name("a name for the result").text();
      tokens.next();
    }
    Token start = tokens.peek();
    Expr call = expressions.place();
    if (!(call instanceof Expr.Call || call instanceof Expr.New)) {
      throw tokens.fail(
          start, "a triple is about a call or a `new`", "write `{P} res := x.m(z) {Q}`");
    }
    return new Judgment.Triple(pre, result, call, between("{", "}"));
  }

  private Expr between(String open, String close) {
    tokens.expect(open);
    Expr expr = expressions.expression();
    tokens.expect(close);
    return expr;
  }

  private List<Proof.Citation> citations() {
    List<Proof.Citation> citations = new ArrayList<>();
    do {
      citations.add(citation());
    } while (tokens.accept(","));
    return List.copyOf(citations);
  }

  private Proof.Citation citation() {
    tokens.descend();
    Token name = tokens.name("a rule or a lemma");
    Map<String, Expr> values = tokens.accept("[") ? values() : Map.of();
    List<Proof.Citation> premises = List.of();
    if (tokens.accept("(") && !tokens.accept(")")) {
      premises = citations();
      if (!tokens.accept(")")) {
        throw tokens.expected("`,` or `)`");
      }
    }
    tokens.ascend();
    return new Proof.Citation(name.at(), name.text(), premises, values);
  }

  private Map<String, Expr> values() {
    Map<String, Expr> values = new LinkedHashMap<>();
    do {
      Token name = tokens.name("a parameter of the lemma");
      tokens.expect(":=");
      if (values.put(name.text(), expressions.expression()) != null) {
        tokens.report(name, name.describe() + " is given a value twice", "");
      }
    } while (tokens.accept(","));
    tokens.expect("]");
    return Collections.unmodifiableMap(values);
  }
}
