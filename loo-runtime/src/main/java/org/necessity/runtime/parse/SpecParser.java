package org.necessity.runtime.parse;

import java.util.List;
import org.necessity.runtime.source.Limits;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Spec;

/** Parses specs and their claims. */
final class SpecParser {
  private final Tokens tokens;
  private final ExprParser expressions;

  SpecParser(Tokens tokens) {
    this(tokens, new ExprParser(tokens));
  }

  SpecParser(Tokens tokens, ExprParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  Spec spec() {
    Position at = tokens.expect("spec").at();
    Token name = tokens.name("a spec's name");
    List<Param> params = tokens.at("(") ? new TypeParser(tokens).params(true) : List.of();
    if (params.size() > Limits.SPEC_PARAMETERS) {
      tokens.report(
          name,
          "this spec has more than the limit of " + Limits.SPEC_PARAMETERS + " parameters",
          "split it into several specs");
    }
    return new Spec(at, name.text(), params, claim());
  }

  Claim claim() {
    if (tokens.accept("always")) {
      return Claim.always(expressions.expression());
    } else if (!tokens.accept("from")) {
      throw tokens.expected("`from` or `always`", "from", "always");
    }
    Expr from = expressions.expression();
    boolean next = tokens.accept("next");
    if (!next && !tokens.accept("to")) {
      throw tokens.expected("`to` or `next`", "to", "next");
    }
    Expr to = expressions.expression();
    Token link = tokens.peek();
    if (link.is("only")) {
      throw tokens.fail(link, "`onlyIf` and `onlyThrough` are single words", "leave out the space");
    } else if (!tokens.accept("onlyIf") && !tokens.accept("onlyThrough")) {
      throw tokens.expected("`onlyIf` or `onlyThrough`", "onlyIf", "onlyThrough");
    } else if (next && link.is("onlyThrough")) {
      tokens.report(
          link,
          "`next` does not go with `onlyThrough`",
          "write `next .. onlyIf` or `to .. onlyThrough`");
    }
    Claim.Form form =
        next
            ? Claim.Form.NEXT_ONLY_IF
            : link.is("onlyIf") ? Claim.Form.TO_ONLY_IF : Claim.Form.TO_ONLY_THROUGH;
    return new Claim(form, from, to, expressions.expression());
  }
}
